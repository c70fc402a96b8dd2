// Atkin–Morain on All tests and on Generate.
import { PHONE, button, download, expect, settled, test, visit } from "./support/site.js";
import { PROJECTORS, slideFaults } from "./support/slide.js";

const CURVE_25519 = 2n ** 255n - 19n;
const P_384 = "2^384-2^128-2^96%2B2^32-1";
// PARI/GP: nextprime(2^2047) - 2^2047.
const LONG_PRIME = "2^2047%2B1919";

const FIRST_STEP = ["Each bar", "Step 1 of", "Take the", "was chosen", "Suppose", "no such factor"];

const proof = (page) => page.locator('[data-test="ecpp"]');
const stepCount = async (page) => Number(await page.locator("[data-steps]").getAttribute("data-steps"));

test("well-known primes are proved with no press, and both downloads check", async ({ page, open }) => {
  await open(`#/tests?n=${P_384}`, { wait: false });
  await expect(proof(page)).toHaveAttribute("data-verdict", "prime");
  await open("#/tests?n=2^255-19&open=ecpp", { wait: false });
  await expect(page.locator(".lead")).toContainText(/is prime, as proved by.*Atkin–Morain/);

  const pari = await download(page, button(page, "Download for PARI/GP"));
  const primo = await download(page, button(page, "Download in Primo’s format 4"));
  expect(String(pari)).toContain(String(CURVE_25519));
  expect(String(primo)).toContain("Format=4");
  const check = (buffer) =>
    page.getByLabel("Check a certificate").setInputFiles({ name: "proof", mimeType: "text/plain", buffer });
  for (const file of [pari, primo]) {
    await check(Buffer.from("nothing"));
    await expect(page.locator("[data-certified]")).toHaveCount(0);
    await check(file);
    await expect(page.locator("[data-certified]")).toHaveAttribute("data-certified", String(CURVE_25519));
  }
});

test("the open step is in the link, and rests on the next", async ({ page, open }) => {
  await page.setViewportSize(PHONE);
  await open("#/generate?bits=256&seed=1&prove=1&step=2");
  const step = page.locator("[data-step]");
  const [, q] = (await step.innerText()).match(/If q = (\S+) is prime/);
  await button(page, "Next step").click();
  await expect(page).toHaveURL(/step=3/);
  await expect(step).toContainText(`then n = ${q} is prime`);
  await page.locator(".descent > div").first().click();
  await expect(step).toHaveAttribute("data-step", "1");
  await visit(page, "#/generate?bits=256&seed=1&prove=1&step=999");
  await expect(step).toHaveAttribute("data-step", String(await stepCount(page)));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});

test("a long proof can be cancelled, and goes on from where it stopped", async ({ page, open }) => {
  test.slow();
  await open(`#/tests?n=${LONG_PRIME}&k=1&open=ecpp`);
  // With three steps found, starting again would show.
  await button(page, "Go on").click();
  await expect.poll(() => stepCount(page), { timeout: 60_000 }).toBeGreaterThan(2);
  await button(page, "Cancel").click();
  await expect(proof(page)).toContainText("paused");
  await expect(proof(page)).toHaveAttribute("data-verdict", "undecided");
  await expect(button(page, "Download for PARI/GP")).toHaveCount(0);

  const before = await stepCount(page);
  await button(page, "Go on").click();
  await expect(proof(page)).toContainText("proving…");
  expect(await stepCount(page)).toBeGreaterThanOrEqual(before - 1);
  await expect.poll(() => stepCount(page), { timeout: 60_000 }).toBeGreaterThan(before);
});

test("a small prime has its curve drawn, and a middling one needs no step", async ({ page, open }) => {
  await open("#/tests?n=1000003&open=ecpp");
  await expect(proof(page)).toContainText("needs no step");
  await page.getByRole("link", { name: "See one step drawn" }).click();
  await settled(page);
  // 19 is the least prime above (101^¼ + 1)², which is 17.4.
  await expect(page.locator(".walk-position")).toHaveText("19P = O");
  await expect(page.locator(".dot.walked")).toHaveCount(18);
  const [, a = "0", b = "0"] = (await proof(page).innerText()).match(/y2 = x3(?: \+ (\d*)x)?(?: \+ (\d+))?/);
  let points = 0;
  for (let x = 0; x < 101; x++) {
    for (let y = 0; y < 101; y++) points += Number((x ** 3 + Number(a || 1) * x + Number(b) - y * y) % 101 === 0);
  }
  await expect(page.locator(".dot")).toHaveCount(points);
  await expect(proof(page)).toContainText(`there are ${points + 1} =`);
});

test("Prove it turns “probably prime” into “proved”, or exposes a composite", async ({ page, open }) => {
  const outcome = page.locator("[data-prime]");
  await open("#/generate?bits=256&seed=1");
  await expect(outcome).toContainText("probably prime");
  await button(page, "Prove it").click();
  await expect(outcome).toContainText("proved prime");
  const certificate = await download(page, button(page, "Download for PARI/GP"));
  expect(String(certificate)).toContain(await outcome.getAttribute("data-prime"));
  await button(page, "New seed").click();
  await expect(outcome).toContainText("probably prime");
  await expect(proof(page)).toHaveCount(0);

  await visit(page, "#/generate?bits=10&k=1&seed=25");
  await button(page, "Prove it").click();
  await expect(outcome).toContainText("but it is composite");
  await expect(button(page, "Download for PARI/GP")).toHaveCount(0);
});

test("Prove it warns of a long wait, and can be cancelled and taken up again", async ({ page, open }) => {
  test.slow();
  await open("#/generate?bits=2304&k=1&seed=1");
  await button(page, "Prove it").click();
  await expect(proof(page)).toContainText("at least 1.6 times as long");
  await button(page, "Cancel").click();
  await button(page, "Go on").click();
  await expect(button(page, "Cancel")).toBeVisible();
  await expect(page.locator("[data-prime]")).toContainText("probably prime");
});

test("a proof is a slide that makes one point for each press", async ({ page, open }) => {
  await page.setViewportSize(PROJECTORS[0]);
  for (const [link, points] of [
    ["#/tests?n=101&open=ecpp", ["The dots", "Start at", "Suppose", "no such factor", "Pocklington"]],
    [
      "#/generate?bits=512&seed=1&prove=1",
      [...FIRST_STEP, "Step 2 of", "step before", /Step (\d+) of \1\./, "The last q"],
    ],
  ]) {
    await open(`${link}&present=1`);
    for (const point of points) {
      await expect(page.locator(".proof-parts p")).toContainText(point);
      await expect.poll(() => page.evaluate(slideFaults), { message: point }).toEqual([]);
      await page.keyboard.press("PageDown");
    }
  }
});

test("a probable prime leads to its proof, from Step through and from the answer of All tests", async ({
  page,
  open,
}) => {
  await open("#/step?n=2^127-1&bases=3&step=end");
  await page.getByRole("link", { name: "Look for a proof" }).click();
  await expect(page.getByRole("button", { name: "Download for PARI/GP" })).toBeVisible();
  await open("#/tests?n=2027");
  await page.getByRole("link", { name: "Show the proof" }).click();
  await expect(page).toHaveURL(/open=trial-division/);
});
