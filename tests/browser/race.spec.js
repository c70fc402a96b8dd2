import { attributes, button, download, expect, settled, test } from "./support/site.js";

const cell = (page, name, n) => page.locator(`[data-test="${name}"][data-n="${n}"]`);

test("the default race times three tests on eight numbers", async ({ page, open }) => {
  await open("#/race?seed=1");
  const times = await attributes(page, "data-ms");
  expect(times).toHaveLength(24);
  expect(times.every((ms) => Number(ms) > 0)).toBe(true);
  const primes = [13, 127, 2027, 15485863];
  for (const n of [...primes, 209, 561, 41041, 987654321]) {
    await expect(cell(page, "aks", n)).toHaveAttribute("data-verdict", primes.includes(n) ? "prime" : "composite");
    await expect(cell(page, "miller-rabin", n)).toHaveAttribute(
      "data-verdict",
      primes.includes(n) ? "probable-prime" : "composite",
    );
  }
  const [time, fooled] = await page.locator(".exhibit").all();
  await expect(time.locator("svg")).toContainText(/15485863\s*\(prime, 8 digits\)/);
  // 41041 has φ(41041) = 28800 Fermat liars. Leaving out 1 and 41040, (28798/41038)^5 is 17.0%.
  await expect(fooled.locator(".lead")).toHaveText("Fermat wrongly calls 41041 probably prime in 17.0% of runs.");
  await expect(fooled.locator("svg")).toContainText("17.0%");
  await expect(cell(page, "aks", 13)).toBeHidden();
  await page.getByText("Every answer and time").click();
  await expect(cell(page, "aks", 13)).toBeVisible();
});

test("a wrong verdict is marked", async ({ page, open }) => {
  // Seed 1 draws 227 and 122 first, and both are coprime to 561.
  await open("#/race?n=561&tests=fermat,aks&k=2&seed=1", { wait: false });
  await button(page, "Start").click();
  await settled(page);
  await expect(cell(page, "fermat", 561)).toHaveAttribute("data-verdict", "probable-prime");
  await expect(cell(page, "fermat", 561)).toContainText("wrong");
  await expect(cell(page, "aks", 561)).not.toContainText("wrong");
});

test("each composite shows the exact chance of being fooled, with and without coprime bases", async ({
  page,
  open,
}) => {
  await open("#/race?n=561,41041&tests=fermat&k=5&seed=1");
  await expect(cell(page, "fermat", 561)).toContainText("fooled 6.01%");
  await expect(cell(page, "fermat", 41041)).toContainText("fooled 17.0%");
  await page.getByText("Rules").click();
  await page.getByLabel("only bases that share no factor with n").check();
  for (const n of [561, 41041])
    await expect(cell(page, "fermat", n)).toContainText("wrong: probably prime · fooled 100%");
});

test("a run that is cut short counts as a lower bound, and says how far it got", async ({ page, open }) => {
  await open("#/race?n=1000003,2^89-1&tests=trial-division,fermat&budget=1");
  await expect(page.locator(".lead")).toContainText(/at least 1\ss.*at least [\d,]+ times as long as Fermat/);
  await expect(page.locator(".chart svg")).toContainText(/at least 1\ss/);
  const outcome = cell(page, "trial-division", 2n ** 89n - 1n);
  await expect(outcome).toHaveAttribute("data-verdict", "undecided");
  await expect(outcome).toContainText(/would need about.*no factor up to/);
  await expect(outcome).not.toHaveAttribute("data-ms");
  await button(page, /^Allow 4/).click();
  await button(page, "Cancel").click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
});

test("results download with browser, seed and method, and a hidden tab is reported", async ({ page, open }) => {
  await open("#/race?n=2^61-1,561&tests=miller-rabin&seed=7", { wait: false });
  await expect(page.locator("[data-test]").first()).toBeVisible();
  await expect(page.getByText("tab was hidden during")).toHaveCount(0);
  await page.evaluate(() => Object.defineProperty(document, "hidden", { value: true }));
  await button(page, "Start").click();
  await expect(page.getByText("tab was hidden during")).toBeVisible();
  await settled(page);
  const [header, first] = String(await download(page, button(page, "Download CSV"))).split("\r\n");
  expect(header).toContain("seed,method,browser,tab was hidden");
  expect(first).toMatch(
    /^"=""2305843009213693951""",61,Miller–Rabin,5,uniform,probable-prime,.*,7,"median of.*Chrome.*,yes$/,
  );
});

test("the parallel test takes its turns beside the others", async ({ page, open }) => {
  await open("#/race?n=2^521-1&tests=miller-rabin,miller-rabin-parallel&seed=1");
  expect(await attributes(page, "data-verdict")).toEqual(["probable-prime", "probable-prime"]);
  await expect(page.locator(".exhibit .note")).toContainText(/measured/i);
});

test("the growth chart fits a slope to every test, and to one that is added", async ({ page, open }) => {
  await open("#/race?view=growth&k=1&tests=baillie-psw");
  await expect(page.locator(".chart svg")).toContainText("Baillie–PSW");
  await page.getByText("How steep is each curve?").click();
  await expect(page.locator(".analysis tbody td:nth-child(2)")).toHaveText([
    /^20\.\d+b$|too busy/,
    ...Array(7).fill(/^b[\d.]+$|too busy/),
  ]);
  // On a busy machine the page leaves out any one crossing that it cannot be sure of.
  await expect(page.locator(".overtakings")).toContainText("becomes faster than Trial division");
});

test("parallel rounds get a lane each, and the first witness stops the rest", async ({ page, open }) => {
  const lanes = page.locator(".chart tbody td:nth-child(4)");
  await open("#/race?view=parallel&n=2^1279-1&k=12&workers=3");
  await expect(page.locator("[data-speed-up]")).toHaveAttribute("data-verdict", "probable-prime");
  const [speedUp] = await attributes(page, "data-speedup");
  expect(Number(speedUp)).toBeGreaterThan(0);
  expect(await attributes(page, "data-speed-up")).toEqual([speedUp]);
  await page.getByText("Data", { exact: true }).click();
  await expect(lanes).toHaveText(["done", "done", "done", "done"]);
  await open("#/race?view=parallel&n=2^2048+1&workers=2", { wait: false });
  await page.getByText("Data", { exact: true }).click();
  await expect.poll(async () => (await lanes.allTextContents()).sort()).toEqual(["stopped", "witness", "witness"]);
});

test("the clicker leads from the times to being fooled, and from a round to the ways of multiplying", async ({
  page,
  open,
}) => {
  for (const [link, first, second] of [
    ["#/race?n=561&tests=fermat,miller-rabin", /561/, /wrongly calls 561/],
    ["#/race?view=multiply&n=2^521-1", /squarings/, /Would FFT/],
  ]) {
    await open(`${link}&present=1`, { wait: false });
    await expect(page.locator(".slide-claim")).toContainText(first);
    await expect(page.locator(".last-slide")).toHaveCount(0);
    await page.keyboard.press("PageDown");
    await expect(page.locator(".slide-claim")).toContainText(second);
    await expect(page.locator(".last-slide")).toHaveCount(1);
    await page.keyboard.press("PageUp");
    await expect(page.locator(".slide-claim")).not.toContainText(second);
    await expect(page.locator(".slide-claim")).toContainText(first);
  }
});
