// The offline copy: kept, updated, and given up when the site has gone.
import { cpSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { HTML, isKept, test, versionIn } from "./support/host.js";
import { MAIN_JOB_RESULT, mainJob } from "./support/main-job.js";
import { DIST, expect, visit } from "./support/site.js";
import { VIEWS } from "./support/views.js";

const VERSION = versionIn(DIST);
const RELEASED_VERSION = "v-214d2a75c89c";

const keptVersions = (page) =>
  page.evaluate(async () => (await caches.keys()).map((name) => name.replace(/^.*\d(?=\/)/, "")).sort());
const registrations = (page) => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);
const isNavigation = (request) => request.headers.accept?.includes("text/html");
const dropConnection = (request) => request.socket.destroy();

async function keep(page, address) {
  await page.goto(address);
  await page.waitForFunction(isKept);
}

async function expectToRun(page, address, version) {
  await page.goto("about:blank");
  await page.goto(`${address}#/step?n=221&bases=137&step=end`);
  await expect(page.locator("[data-verdict]")).toContainText("221 is composite");
  await expect(page.locator("html")).toHaveAttribute("data-worker", new RegExp(version));
}

/** A worker sends its first message when all its files have loaded. */
const canStartWorker = (page) =>
  page.evaluate(() => {
    const worker = new Worker(document.documentElement.dataset.worker);
    return new Promise((resolve) => {
      worker.onmessage = () => resolve(true);
      worker.onerror = () => resolve(false);
    });
  });

/** Waits until the newest service worker on the server is the one in charge. */
const takeUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    while (registration.installing || registration.waiting || registration.active.state !== "activated")
      await new Promise((resolve) => setTimeout(resolve, 50));
  });

/** Makes in `folder` another version of the site. */
function makeNextVersion(folder) {
  cpSync(DIST, folder, { recursive: true });
  renameSync(join(folder, VERSION), join(folder, "v-next"));
  for (const name of ["index.html", "service-worker.js"])
    writeFileSync(join(folder, name), readFileSync(join(folder, name), "utf8").replaceAll(VERSION, "v-next"));
  return folder;
}

/** Makes in `folder` the release's own service worker, with stand-ins for the files that it keeps. */
function makeRelease(folder) {
  const serviceWorker = readFileSync(new URL("../released/service-worker.txt", import.meta.url), "utf8");
  writeFileSync(join(folder, "service-worker.js"), serviceWorker);
  mkdirSync(join(folder, RELEASED_VERSION));
  for (const name of JSON.parse(/\[.*?\]/.exec(serviceWorker)[0]))
    writeFileSync(join(folder, RELEASED_VERSION, name), "postMessage('ready');");
  writeFileSync(
    join(folder, "index.html"),
    `<html data-worker="${RELEASED_VERSION}/worker-boot.js"><h1>The release</h1>
    <script>navigator.serviceWorker.register("service-worker.js")</script>`,
  );
  return folder;
}

test("after one visit, every page works with the server gone", async ({ page, host, errors }) => {
  await keep(page, host.site);
  host.close();
  await page.goto("about:blank");
  await page.goto(host.site);
  await expect(page.locator("main:not(.splash)"), errors.join()).toBeVisible();
  for (const view of VIEWS.filter((view) => !view.includes("growth"))) {
    await visit(page, view);
    await expect(page.getByRole("alert"), view).toHaveCount(0);
  }
});

test("a fault that will pass gives the kept copy", async ({ page, host }) => {
  await keep(page, host.site);
  const failWith = (status) => (_, response) => response.writeHead(status, HTML).end("Try later");
  const cutShort = (request, response) => response.writeHead(200, HTML).write("<html", () => dropConnection(request));
  // A page cannot tell a dropped connection from a captive portal's failed TLS.
  for (const fault of [failWith(503), failWith(429), cutShort, dropConnection]) {
    host.answer = fault;
    await expectToRun(page, host.site, VERSION);
  }
});

const ENDINGS = {
  "moves for good (301)": { status: 301, headers: { location: "/moved/" } },
  "moves for now (302)": { status: 302, headers: { location: "/moved/" } },
  "is not found (404)": { status: 404, headers: HTML },
  "is gone (410)": { status: 410, headers: HTML },
  "is replaced by another (200)": { status: 200, headers: HTML },
};
for (const [ending, { status, headers }] of Object.entries(ENDINGS)) {
  test(`a site that ${ending} shows the server's answer, and leaves nothing behind`, async ({ page, host }) => {
    await keep(page, host.site);
    await page.goto("about:blank");
    host.answer = (request, response) => {
      if (request.url === "/moved/") response.writeHead(200, HTML);
      else response.writeHead(status, headers);
      response.end("<h1>Something else</h1>");
    };
    await page.goto(`${host.site}#/liars`);
    await expect(page.locator("h1")).toHaveText("Something else");
    await expect(page).toHaveURL(`${host.origin}${headers.location ?? "/primes/"}#/liars`);
    await expect.poll(() => registrations(page)).toBe(0);
    await expect.poll(() => keptVersions(page)).toEqual([]);
  });
}

for (const [from, to] of [
  ["/primes/index.html", "/primes/"],
  ["/primes/", "/primes/index.html"],
]) {
  test(`a host that redirects ${from} to ${to} still gives an offline copy`, async ({ page, host }) => {
    host.answer = (request, response) =>
      request.url === from ? response.writeHead(302, { location: to }).end() : host.sendFile(request, response);
    await keep(page, host.origin + from);
    await expectToRun(page, host.origin + from, VERSION);
    host.close();
    await expectToRun(page, host.origin + from, VERSION);
  });
}

test("a new deployment replaces the kept one whole, and leaves a second copy alone", async ({
  page,
  host,
  scratch,
  context,
}) => {
  host.folders = { "/a/b/": DIST, "/a/": DIST };
  for (const path of ["/a/", "/a/b/"]) await keep(page, host.origin + path);
  host.folders["/a/"] = makeNextVersion(scratch);
  const versions = new Set();
  context.on("request", (request) => versions.add(/\/a\/(v-\w+)/.exec(request.url())?.[1]));
  await page.goto(`${host.origin}/a/`);
  expect(await page.evaluate(mainJob)).toEqual(MAIN_JOB_RESULT);
  expect([...versions].filter(Boolean)).toEqual(["v-next"]);
  await expect.poll(() => keptVersions(page)).toEqual(["/a/ v-next", `/a/b/ ${VERSION}`]);
  host.close();
  await expectToRun(page, `${host.origin}/a/b/`, VERSION);
  await expectToRun(page, `${host.origin}/a/`, "v-next");
});

test("the old page, opened because the new one is slow, can still start workers", async ({ page, host, scratch }) => {
  await keep(page, host.site);
  host.folders["/primes/"] = makeNextVersion(scratch);
  let sendSlowPage;
  host.answer = (request, response) => {
    if (isNavigation(request)) sendSlowPage = () => host.sendFile(request, response);
    else host.sendFile(request, response);
  };
  await expectToRun(page, host.site, VERSION);
  sendSlowPage();
  await takeUpdate(page);
  expect(await keptVersions(page)).toEqual([`/primes/ ${VERSION}`, "/primes/ v-next"].sort());
  expect(await canStartWorker(page)).toBe(true);
});

test("a visitor with the released service worker reaches this version, and an open tab keeps working", async ({
  page,
  host,
  scratch,
  context,
}) => {
  host.folders["/primes/"] = makeRelease(scratch);
  const oldTab = await context.newPage();
  await keep(oldTab, host.site);

  host.folders["/primes/"] = DIST;
  await expectToRun(page, host.site, VERSION);
  await takeUpdate(page);
  await expectToRun(page, host.site, VERSION);
  expect(await canStartWorker(oldTab)).toBe(true);

  await oldTab.close();
  host.close();
  await expectToRun(page, host.site, VERSION);
  await expect.poll(() => keptVersions(page)).toEqual([`/primes/ ${VERSION}`]);
});

test("an empty service-worker.js frees a visitor who still has the released one", async ({ page, host, scratch }) => {
  host.folders["/primes/"] = makeRelease(scratch);
  await keep(page, host.site);
  writeFileSync(join(scratch, "service-worker.js"), "");
  host.answer = (request, response) =>
    request.url.endsWith(".js") ? host.sendFile(request, response) : response.writeHead(404, HTML).end("<h1>Gone</h1>");
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(async () => {
    await page.goto("about:blank");
    await page.goto(host.site);
    expect(await page.locator("h1").textContent()).toBe("Gone");
  }).toPass();
});
