import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { serve } from "../../scripts/lib/static-server.mjs";
import { HTML, isKept, releasedSnippet, test, versionIn } from "./support/host.js";
import { MAIN_JOB_RESULT, mainJob } from "./support/main-job.js";
import { DIST, download, expect, settled } from "./support/site.js";

test("the main job runs from a sub-path, under its policy, with no request elsewhere", async ({
  page,
  open,
  site,
  context,
}) => {
  const [requests, complaints] = [[], []];
  context.on("request", (request) => requests.push(request.url()));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  await open("");
  expect(await page.evaluate(mainJob)).toEqual(MAIN_JOB_RESULT);
  expect(requests.filter((url) => !url.startsWith(site))).toEqual([]);
  expect(complaints).toEqual([]);
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("script"), { textContent: "window.hasRun = true" })),
  );
  expect(await page.evaluate(() => window.hasRun)).toBeUndefined();
});

test("a first visit and its offline copy fetch one build of the worker, and at most 1 MB gzipped", async ({ page }) => {
  const fetched = new Set();
  page.context().on("request", (request) => fetched.add(new URL(request.url()).pathname.slice(1) || "index.html"));
  const server = await serve({ "/": DIST }, 0);
  await page.goto(`${server.origin}/`);
  await page.waitForFunction(isKept);
  await settled(page);
  const kept = await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    return (await cache.keys()).map((request) => new URL(request.url).pathname.slice(1) || "index.html");
  });
  server.close();
  const files = [...new Set([...fetched, ...kept, "service-worker.js"])];
  expect(files.filter((name) => name.endsWith("worker_bg.wasm"))).toHaveLength(1);
  const bytes = files.reduce((sum, name) => sum + gzipSync(readFileSync(join(DIST, name))).length, 0);
  expect(bytes).toBeLessThanOrEqual(1_000_000);
});

test("the single file, saved from the site, runs alone from disk", async ({ page, open, scratch }) => {
  await open("#/lessons");
  writeFileSync(join(scratch, "app.html"), await download(page, page.getByRole("link", { name: "one file" })));
  await page.goto(String(pathToFileURL(join(scratch, "app.html"))));
  expect(await page.evaluate(mainJob)).toEqual(MAIN_JOB_RESULT);
});

test("the zip runs wherever it is unpacked, served or from disk", async ({ page, scratch }) => {
  execFileSync("unzip", ["-q", join(DIST, "prime-witness.zip"), "-d", scratch]);
  const server = await serve({ "/": scratch }, 0);
  await page.goto(server.origin);
  expect(await page.evaluate(mainJob)).toEqual(MAIN_JOB_RESULT);
  server.close();
  await page.goto(`${pathToFileURL(join(scratch, "index.html"))}#/step?n=37&step=end`);
  await expect(page.locator("[data-verdict]")).toContainText("37 is probably prime");
});

test("the test is explained while the app loads", async ({ page, site }) => {
  await page.route("**/app-xz.bin", () => {});
  await page.goto(site);
  await expect(page.locator("main")).toContainText(/square it r times[^]*Loading…/);
});

test("a script that waits until a new page is not busy finds its result", async ({ page, open }) => {
  await page.addInitScript(() =>
    new MutationObserver(() => {
      const isReady = document.querySelector("main:not(.splash)") && !document.querySelector("[aria-busy=true]");
      if (isReady) window.firstRead ??= document.querySelector("main").textContent;
    }).observe(document, { subtree: true, childList: true, attributes: true }),
  );
  // 2^35 mod 561 is 263.
  for (const [link, result] of Object.entries({ "#/why?n=561&a=2": "263", "#/tests?n=37": "probably prime" })) {
    await open(link);
    expect(await page.evaluate(() => window.firstRead), link).toContain(result);
  }
});

test("a host that serves /primes without its slash gets a working site", async ({ page, host }) => {
  host.answer = (request, response) => {
    if (request.url === "/primes/") return response.writeHead(302, { location: "/primes" }).end();
    if (request.url === "/primes") request.url = "/primes/";
    host.sendFile(request, response);
  };
  await page.goto(`${host.origin}/primes#/step?n=37&step=end`);
  await expect(page.locator("[data-verdict]")).toContainText("37 is probably prime");
  expect(await page.evaluate(async () => (await document.fonts.load("1em Inter")).length)).toBe(1);

  host.pages["/course.html"] = releasedSnippet(`${host.origin}/primes#/step?n=37&step=end&embed=1`);
  await page.goto(`${host.origin}/course.html`);
  await expect(page.frameLocator("iframe").locator("[data-verdict]")).toContainText("37 is probably prime");
});

test("a file that does not load gets a message that names the cause", async ({ page, host }) => {
  for (const file of ["app.js", "app-xz.bin"]) {
    const start = readFileSync(join(DIST, versionIn(DIST), file)).subarray(0, 10_000);
    const faults = {
      "Check the connection": (response) => response.write(start, () => response.socket.destroy()),
      "does not have": (response) => response.writeHead(404).end(),
      "error 403": (response) => response.writeHead(403).end(),
      "did not load": (response) => response.end(start),
      "uploaded again": (response) => response.writeHead(200, HTML).end("<h1>Front page</h1>"),
    };
    for (const [message, fault] of Object.entries(faults)) {
      host.answer = (request, response) =>
        request.url.endsWith(file) ? fault(response) : host.sendFile(request, response);
      await page.goto(host.site);
      await expect(page.getByRole("status"), file).toContainText(message);
    }
  }
});

test("a host's own policy gets a message that names what it forbids", async ({ page, host }) => {
  const INLINE = "script-src 'unsafe-inline' 'wasm-unsafe-eval'";
  const cases = [
    { file: "", policy: "script-src 'self' 'unsafe-inline'", shows: "must allow 'wasm-unsafe-eval' in script-src" },
    { file: "", policy: "script-src 'self'", shows: "forbids WebAssembly" },
    { file: "", policy: INLINE, shows: "must allow 'self' in script-src" },
    { file: "", policy: "connect-src 'none'", shows: "must allow 'self' in connect-src" },
    { file: "", policy: "worker-src 'none'", shows: "forbids web workers" },
    { file: "prime-witness.html", policy: "connect-src 'self'", shows: "must allow data: in connect-src" },
    { file: "prime-witness.html", policy: "script-src 'self'", shows: "may forbid its scripts" },
    // This one allows all that the site needs.
    { file: "", policy: "script-src 'self' 'wasm-unsafe-eval'", shows: "561 is composite" },
  ];
  for (const { file, policy, shows } of cases) {
    host.answer = (request, response) => host.sendFile(request, response.setHeader("content-security-policy", policy));
    await page.goto(host.site + file);
    await expect(page.getByText(shows), policy).toBeVisible();
  }
});

test("a single file that is cut short or changed says so", async ({ page, host }) => {
  const file = readFileSync(join(DIST, "prime-witness.html"), "utf8");
  host.pages["/short.html"] = file.slice(0, file.length / 2);
  host.pages["/changed.html"] = file.replaceAll("</script>", " </script>");
  await page.goto(`${host.origin}/short.html`);
  await expect(page.getByRole("status")).toContainText("incomplete or damaged");
  await expect(page.getByText("has not started")).toBeHidden();
  await page.goto(`${host.origin}/changed.html`);
  await expect(page.getByText("changed after it was built")).toBeVisible();
});

test("an old browser gets a plain message", async ({ page, site }) => {
  await page.addInitScript(() => (WebAssembly.validate = () => false));
  await page.goto(site);
  await expect(page.getByRole("status")).toContainText("too old");
});

test("no JavaScript gets a plain message", async ({ browser, site }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(site);
  await expect(page.locator("noscript p")).toBeVisible();
  await page.close();
});
