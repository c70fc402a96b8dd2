// Keeps a copy of the site for use offline, for as long as the server hosts the site.
//
// Versions cannot mix: a page names the one folder that holds all its files, and a folder's contents never change.
// scripts/lib/package.mjs puts the constants FOLDER and FILES, and worker-choice.js, in front of this script.
/* global FOLDER, FILES, chooseWorker */
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Caches belong to the origin, so each copy of the site names its own.
const PREFIX = `prime-witness ${scope} `;
const CACHE = PREFIX + FOLDER;
/** Some hosts serve the page at only one of these, and redirect or refuse the other. */
const PAGE_ADDRESSES = [scope, `${scope}index.html`];
/** Every version's page has this. */
const SITE_MARK = "data-single-file=";
const PATIENCE_MS = 3000;

const isPageAddress = (/** @type {string} */ url) => PAGE_ADDRESSES.includes(url.split(/[?#]/)[0]);
const isPassingFault = (/** @type {Response} */ { status }) => status >= 500 || status === 408 || status === 429;

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(dropUnusedVersions(event.data)));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  if (request.mode === "navigate" && isPageAddress(request.url)) {
    openPage(event);
  } else if (/^v-\w+\//.test(request.url.slice(scope.length))) {
    event.respondWith(caches.match(request).then((kept) => kept ?? fetch(request)));
  }
});

async function install() {
  const page = await findPage();
  // Half way through a deployment, the page may belong to another version.
  if (!page || !(await contains(page, FOLDER))) throw new Error("the page and the service worker differ in version");
  const cache = await caches.open(CACHE);
  const unusedBuild = chooseWorker() === "worker" ? "fused_worker" : "worker";
  const needed = FILES.filter((name) => name !== `${unusedBuild}.js` && name !== `${unusedBuild}_bg.wasm`);
  await cache.addAll(needed.map((name) => `${FOLDER}/${name}`));
  await cache.put(scope, page);
  await worker.skipWaiting();
}

/**
 * Opens whatever the server answers, if it answers promptly, and otherwise the kept page.
 * @param {FetchEvent} event
 */
function openPage(event) {
  const fetched = fetch(event.request, { cache: "no-cache" });
  const answered = fetched.then(readAnswer).catch(() => undefined);
  /** @type {Promise<undefined>} */
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const prompt = Promise.race([answered, patience]);

  const choosePage = async () => {
    const kept = (await prompt) ? undefined : await caches.match(scope, { cacheName: CACHE, ignoreVary: true });
    return kept ?? fetched;
  };
  const followServer = async () => {
    const answer = await answered;
    if (!answer) return;
    // The same version can have an edited page: lessons live in it.
    if (await contains(answer, FOLDER)) return (await caches.open(CACHE)).put(scope, answer);
    if ((await contains(answer, SITE_MARK)) || (await findPage())) return;
    await worker.registration.unregister();
    // After a late answer the kept page is open, and needs its files to start workers.
    if (await prompt) await dropCaches(() => true);
  };
  event.respondWith(choosePage());
  event.waitUntil(followServer());
}

/**
 * A copy of the server's answer, once all of it has come. A fault that will pass is no answer.
 * @param {Response} answer
 */
async function readAnswer(answer) {
  if (isPassingFault(answer)) return undefined;
  const copy = answer.clone();
  await answer.clone().blob();
  return copy;
}

/** The site's page, in any version, or nothing if the site has gone. It throws if the server cannot say. */
async function findPage() {
  let fault;
  for (const address of PAGE_ADDRESSES) {
    const answer = await fetch(address, { cache: "no-cache", redirect: "manual" });
    if (await contains(answer, SITE_MARK)) return answer;
    if (isPassingFault(answer)) fault = new Error(`the page answered ${answer.status}`);
  }
  if (fault) throw fault;
}

/**
 * @param {Response} answer
 * @param {string} text
 */
async function contains(answer, text) {
  return answer.ok && (await answer.clone().text()).includes(text);
}

/**
 * An open tab starts workers from its own version. So the others go only when the one open tab has this version.
 * @param {unknown} folderInUse What boot.js reports from a tab.
 */
async function dropUnusedVersions(folderInUse) {
  const windows = await worker.clients.matchAll({ includeUncontrolled: true });
  const isOnlyTab = windows.filter(({ url }) => isPageAddress(url)).length <= 1;
  const isUpdating = worker.registration.installing ?? worker.registration.waiting;
  if (folderInUse === FOLDER && isOnlyTab && !isUpdating) await dropCaches((name) => name !== CACHE);
}

/** @param {(name: string) => boolean} isUnwanted */
async function dropCaches(isUnwanted) {
  const own = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  await Promise.all(own.filter(isUnwanted).map((name) => caches.delete(name)));
}
