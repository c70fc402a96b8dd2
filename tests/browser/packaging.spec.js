// The scripts that build the site, and what they leave in it. These need no browser.
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { test, versionIn } from "./support/host.js";
import { DIST, expect } from "./support/site.js";

const ROOT = resolve(fileURLToPath(new URL("../..", import.meta.url)));

/** Runs a command with the functions of tools.sh. */
const withTools = (command, env = {}) =>
  spawnSync("bash", ["-euo", "pipefail", "-c", `source scripts/lib/tools.sh; ${command}`], {
    cwd: ROOT,
    env: { ...process.env, ...env },
    encoding: "utf8",
  });

async function unpack(bytes) {
  globalThis.self ??= globalThis;
  const { XzReadableStream } = createRequire(join(ROOT, "scripts/"))("xz-decompress");
  return Buffer.from(await new Response(new XzReadableStream(new Blob([bytes]).stream())).arrayBuffer());
}

test("no file holds a path of the machine that built it", async () => {
  const folder = join(DIST, versionIn(DIST));
  const paths = readdirSync(folder).map((name) => join(folder, name));
  const folders = [homedir(), `${ROOT}/src`, `${ROOT}/target`, process.env.CARGO_HOME, process.env.RUSTUP_HOME];
  const telltales = [...folders.filter(Boolean).map((path) => `${path}/`), ".cargo/", ".rustup/"];
  for (const path of [...paths, join(DIST, "index.html"), join(DIST, "service-worker.js")]) {
    const bytes = path.endsWith("-xz.bin") ? await unpack(readFileSync(path)) : readFileSync(path);
    // A panic still names its file, so this search can see such names.
    if (/\.(bin|wasm)$/.test(path)) expect(bytes.includes("src/math/"), path).toBe(true);
    const found = telltales.filter((telltale) => bytes.includes(telltale));
    expect(found, path).toEqual([]);
  }
});

test("the site's compiler flags keep SIMD, and survive a space in a path", () => {
  const flags = withTools("CARGO_HOME='/my tools/cargo' site_flags").stdout.trim().split("\x1f");
  expect(flags).toContain("-Ctarget-feature=+simd128");
  expect(flags).toContain("--remap-path-prefix=/my tools/cargo=cargo");
});

test("CRLF line ends make no difference to the packaged site", ({ scratch }) => {
  // Trunk's output in small: the real page and scripts, and stand-ins for what is compiled.
  const guarded = "a.insertBefore; a.removeChild; a.nodeValue; a.lastChild; a.nextSibling;\n";
  const texts = { "app.js": guarded, "worker.js": "work();\n", "fused_worker.js": "work();\n" };
  for (const name of readdirSync(join(ROOT, "static")).filter((name) => /\.(js|txt)$/.test(name)))
    texts[name] = readFileSync(join(ROOT, "static", name), "utf8");
  const style = `<style>${readFileSync(join(ROOT, "static/styles/theme.css"))}</style>`;
  texts["index.html"] = readFileSync(join(ROOT, "index.html"), "utf8").replace(/<link data-trunk[^>]*>/, style);

  const [withLf, withCrlf] = ["\n", "\r\n"].map((lineEnd, index) => {
    const from = join(scratch, `from-${index}`);
    const to = join(scratch, `to-${index}`);
    mkdirSync(from);
    for (const [name, text] of Object.entries(texts)) writeFileSync(join(from, name), text.replace(/\r?\n/g, lineEnd));
    for (const name of ["app", "worker", "fused_worker"]) writeFileSync(join(from, `${name}_bg.wasm`), "\0asm\r\n");
    copyFileSync(join(ROOT, "static/inter.woff2"), join(from, "inter.woff2"));
    execFileSync(process.execPath, [join(ROOT, "scripts/lib/package.mjs"), from, to]);
    expect(readFileSync(join(to, versionIn(to), "worker_bg.wasm"), "utf8")).toBe("\0asm\r\n");
    return ["index.html", "prime-witness.html"].map((name) => readFileSync(join(to, name), "utf8"));
  });
  expect(withCrlf).toEqual(withLf);
});

test("the advice on what to install names packages that the system has", () => {
  const DEBIAN = "firefox-esr chromium chromium-driver webkit2gtk-driver xvfb";
  const UBUNTU = "firefox chromium-browser chromium-chromedriver webkitgtk-webdriver xvfb";
  // An ordinary user, on a system whose apt offers the packages in OFFERED.
  const system = `
    id() { echo 1000; }
    apt-get() { return 1; }
    apt-cache() { if [[ " $OFFERED " = *" $2 "* ]]; then echo "  Candidate: 1.0"; else echo "  Candidate: (none)"; fi; }`;
  for (const OFFERED of [DEBIAN, UBUNTU]) {
    const { stderr } = withTools(`${system}; install_packages ${DEBIAN}`, { OFFERED });
    expect(stderr).toBe(`error: please run: sudo apt-get install ${OFFERED}\n`);
  }
});
