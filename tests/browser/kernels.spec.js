// Both builds of the worker, on numbers long enough for the two-lane kernel.
import { KNOWN_ANSWERS, readAnswer } from "./support/known-answers.js";
import { attributes, expect, settled, test } from "./support/site.js";

// PARI/GP's `isprime`: the first is prime, and the second is not.
const RACE = "#/race?n=2^521-1,2^523-1&tests=fermat,solovay-strassen,miller-rabin&k=7&seed=1";
const VERDICTS = [...Array(3).fill("probable-prime"), ...Array(3).fill("composite")];
const raced = (page) => page.locator("[data-ms]").evaluateAll((cells) => cells.map((cell) => cell.dataset.verdict));

const BROWSERS = {
  "has fused multiply-add": { build: "fused_worker_bg.wasm" },
  "has no relaxed SIMD": {
    build: "worker_bg.wasm",
    imitate: "WebAssembly.Module = class { constructor() { throw new WebAssembly.CompileError(); } };",
  },
  "rounds a product before it adds": {
    build: "worker_bg.wasm",
    imitate:
      "WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: () => ({ exports: { f: (a, b, c) => a * b + c } }) });",
  },
};

test.use({ serviceWorkers: "block" });

for (const [kind, { build, imitate = "" }] of Object.entries(BROWSERS)) {
  test(`a browser that ${kind} fetches ${build}, and gets the same answers`, async ({ page, context, open }) => {
    const builds = new Set();
    context.on("request", (request) => builds.add(/\w*worker_bg\.wasm/.exec(request.url())?.[0]));
    await context.route("**/worker-boot.js", async (route) => {
      const script = await (await route.fetch()).text();
      await route.fulfill({ contentType: "text/javascript", body: imitate + script });
    });
    await open(RACE);
    expect(await raced(page)).toEqual(VERDICTS);
    // From OpenSSL's ChaCha20 and PARI/GP, as in math/generate.rs.
    await open("#/generate?bits=256&seed=1");
    await settled(page);
    expect(await attributes(page, "data-prime")).toEqual([
      "102352333450839184833205319759039710801067954508473725283990836991187836732257",
    ]);
    expect([...builds].filter(Boolean)).toEqual([build]);
  });
}

test("a copy that has only the plain worker still works", async ({ page, context, open }) => {
  await context.route("**/fused_worker*", (route) => route.abort());
  await open(RACE);
  expect(await raced(page)).toEqual(VERDICTS);
});

test("long powers agree with BigInt and PARI/GP", async ({ page, open }) => {
  await open("#/uses");
  for (const known of KNOWN_ANSWERS) expect(await page.evaluate(readAnswer, known), known.link).toEqual(known.expected);
});
