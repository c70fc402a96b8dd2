// Turns Trunk's output into the site, its single-file form and its zip. Usage: node package.mjs FROM TO
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { zipSync } from "fflate";

const SINGLE_FILE = "prime-witness.html";
const BOOT = "boot.js";
const SERVICE_WORKER = "service-worker.js";
const GUARD = "translator-guard.js";
const UNPACK = "unpack.js";
const WORKER_CHOICE = "worker-choice.js";
const WORKER_BUILDS = ["worker", "fused_worker"];
// Some hosts refuse a file whose ending they do not know, and all know this one.
const PACKED_APP = "app-xz.bin";

const require = createRequire(import.meta.url);
const [from, to] = process.argv.slice(2);
const minify = (/** @type {string} */ code, /** @type {"js" | "css"} */ loader) =>
  transformSync(code, { loader, minify: true, charset: "utf8" }).code;

/**
 * A checkout may have CRLF line ends. A browser hashes a script in the page after changing those to LF.
 * @param {string} name
 */
function readBuilt(name) {
  const bytes = readFileSync(join(from, name));
  return /\.(html|js|txt)$/.test(name) ? Buffer.from(String(bytes).replaceAll("\r\n", "\n")) : bytes;
}

const built = new Map(
  readdirSync(from)
    .sort()
    .map((name) => [name, readBuilt(name)]),
);
const text = (/** @type {string} */ name) => String(built.get(name));

const setText = (/** @type {string} */ name, /** @type {string} */ code) => built.set(name, Buffer.from(code));
const xzLibrary = readFileSync(require.resolve("xz-decompress/dist/package/xz-decompress.min.js"));
const workerChoice = minify(text(WORKER_CHOICE), "js");

built.set(PACKED_APP, await xz(readFileSync(join(from, "app_bg.wasm"))));
// boot.js keeps its old syntax.
const bootSource = swap(text(BOOT), "app_bg.wasm", PACKED_APP);
setText(BOOT, transformSync(bootSource, { minify: true, charset: "utf8", target: "es5" }).code);
setText("app.js", `${xzLibrary}\n${minify(text(UNPACK) + withGuard(text("app.js"), text(GUARD)), "js")}`);
setText("worker-boot.js", swap(text("worker-boot.js"), `importScripts("${WORKER_CHOICE}");`, workerChoice));
for (const build of WORKER_BUILDS) setText(`${build}.js`, minify(text(`${build}.js`), "js"));
for (const joined of ["app_bg.wasm", GUARD, UNPACK, WORKER_CHOICE]) built.delete(joined);

const dataUrl = (/** @type {string} */ name, /** @type {string} */ type) =>
  `data:${type};base64,${built.get(name)?.toString("base64")}`;
const minifiedPage = text("index.html").replace(/(?<=<style[^>]*>)[^]*?(?=<\/style>)/g, (css) => minify(css, "css"));
// Before the styles, because boot.js may correct the address that the font is fetched from.
const page = swap(minifiedPage, /(?=<style)/, `<script>${text(BOOT)}</script>\n`);
const BOOT_TAG = `<script src="${BOOT}"></script>`;

/** @param {Buffer} bytes */
async function xz(bytes) {
  const sevenZip = await require("7z-wasm")({ print: () => {} });
  sevenZip.FS.writeFile("/plain", bytes);
  // The reader allocates the dictionary, so it is no larger than the app needs. Wasm has no alignment to exploit (pb).
  sevenZip.callMain(["a", "-txz", "-mx=9", "-m0=LZMA2:d=4m:pb=0:fb=273", "-mmt=off", "/packed.xz", "/plain"]);
  return Buffer.from(sevenZip.FS.readFile("/packed.xz"));
}

/**
 * Replaces text that must be there.
 * @param {string} source
 * @param {string | RegExp} pattern
 * @param {string} replacement
 */
function swap(source, pattern, replacement) {
  const swapped = source.replace(pattern, () => replacement);
  if (swapped === source) throw new Error(`nothing matches ${pattern}`);
  return swapped;
}

/**
 * Makes the app use each `guarded_NAME` that the translator guard defines, in place of the browser's `NAME`.
 * @param {string} app
 * @param {string} guard
 */
function withGuard(app, guard) {
  let renamed = app;
  for (const [, name] of guard.matchAll(/guarded_(\w+):/g)) {
    renamed = swap(renamed, new RegExp(`\\.${name}\\b`, "g"), `.guarded_${name}`);
  }
  return `${guard}\n${renamed}`;
}

/**
 * Adds a Content-Security-Policy, which as a <meta> needs no help from the host.
 * @param {string} html
 * @param {{ scripts: string, workers: string, data: string }} sources
 */
function withPolicy(html, { scripts, workers, data }) {
  const policy = [
    "default-src 'none'",
    `script-src ${scripts} 'wasm-unsafe-eval'`,
    `worker-src ${workers}`,
    `connect-src ${data}`,
    `font-src ${data}`,
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return swap(
    html,
    /(?=<meta name="viewport")/,
    `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">\n`,
  );
}

const hashSource = (/** @type {string} */ script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`;

/** worker-boot.js, with every build of the worker inside it. */
function inlineWorker() {
  const starts = WORKER_BUILDS.map((build) => {
    const module = dataUrl(`${build}_bg.wasm`, "application/wasm");
    return `if (build === "${build}") { ${text(`${build}.js`)}; return wasm_bindgen({ module_or_path: "${module}" }); }`;
  });
  return swap(text("worker-boot.js"), /(?<=function start\(build\) \{\n)[^]*?(?=\n\})/, starts.join("\n"));
}

function singleFile() {
  const inline = [
    `<script type="text/plain" id="app-wasm">${dataUrl(PACKED_APP, "application/x-xz")}</script>`,
    `<script type="text/plain" id="worker-script">${inlineWorker()}</script>`,
    `<script type="text/plain" id="font-license">${text("inter-license.txt")}</script>`,
    `<script>${text("app.js")}</script>`,
  ];
  const html = swap(swap(page, BOOT_TAG, inline.join("\n")), "inter.woff2", dataUrl("inter.woff2", "font/woff2"));
  const scripts = [text(BOOT), text("app.js")].map(hashSource).join(" ");
  return withPolicy(html, { scripts, workers: "blob:", data: "data:" });
}

function site() {
  // One hash names the folder that holds every file, so no cache can pair an old worker with a new page.
  const hash = createHash("sha256");
  built.forEach((bytes) => hash.update(bytes));
  const folder = `v-${hash.digest("hex").slice(0, 12)}`;
  const names = [...built.keys()].filter((name) => name !== "index.html" && name !== SERVICE_WORKER);

  const settings = `data-folder="${folder}" data-single-file="${SINGLE_FILE}" data-service-worker="${SERVICE_WORKER}"`;
  let html = swap(page, "<html", `<html ${settings}`);
  html = swap(html, "inter.woff2", `${folder}/inter.woff2`);
  // This second copy is for a host whose own policy forbids scripts in the page.
  html = swap(html, BOOT_TAG, `<script async src="${folder}/${BOOT}"></script>`);
  return {
    "index.html": withPolicy(html, { scripts: `'self' ${hashSource(text(BOOT))}`, workers: "'self'", data: "'self'" }),
    [SERVICE_WORKER]: `const FOLDER = "${folder}", FILES = ${JSON.stringify(names)};\n${workerChoice}${minify(text(SERVICE_WORKER), "js")}`,
    [SINGLE_FILE]: singleFile(),
    ...Object.fromEntries(names.map((name) => [`${folder}/${name}`, built.get(name) ?? ""])),
  };
}

const files = Object.fromEntries(Object.entries(site()).map(([path, contents]) => [path, Buffer.from(contents)]));
rmSync(to, { recursive: true, force: true });
for (const [path, bytes] of Object.entries({ ...files, "prime-witness.zip": zipSync(files, { level: 9 }) })) {
  mkdirSync(dirname(join(to, path)), { recursive: true });
  writeFileSync(join(to, path), bytes);
}
