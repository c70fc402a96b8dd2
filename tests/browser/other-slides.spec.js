// The slides of Race, All tests, Generate and RSA.
import { button, expect, test, visit } from "./support/site.js";
import { PROJECTORS, slideFaults } from "./support/slide.js";

const LINKS = [
  "#/tests?n=561&seed=1",
  "#/tests?n=2027&open=trial-division",
  "#/tests?n=2^64-59&k=40&seed=1&open=miller-rabin",
  "#/tests?n=2027&open=lucas",
  "#/race?n=561,41041,3825123056546413051&tests=fermat,miller-rabin&seed=2&figure=fooled",
  "#/generate?bits=256&seed=1&sieve=0",
  "#/generate?bits=64&seed=1&runs=20",
  "#/rsa?p=2^127-1&q=2^64%2B1&e=65537&reveal=9",
  "#/rsa?section=3&received=Pay%20Eve&reveal=9",
  "#/rsa?section=5",
  "#/rsa?section=6",
];

test("each slide fits the smallest and the largest projector", async ({ page, open }) => {
  await open("#/rsa?present=1");
  for (const link of LINKS) {
    await visit(page, `${link}&present=1`);
    await expect(page.locator(".slide"), link).toHaveCount(1);
    for (const size of [PROJECTORS[0], PROJECTORS.at(-1)]) {
      await page.setViewportSize(size);
      await expect.poll(() => page.evaluate(slideFaults), { message: link }).toEqual([]);
    }
  }
});

test("the race charts a run that ran out of time, or the chance of being fooled", async ({ page, open }) => {
  // No computer divides by every odd number up to the square root of this n in a second.
  await open("#/race?n=2^127-1&tests=trial-division,fermat&budget=1&slide=1");
  await expect(page.locator(".slide-claim")).toContainText(/Trial division needs at least 1\ss/);
  await expect(page.locator(".chart svg")).toContainText(/at least 1\ss/);

  // 561 has φ(561) = 320 Fermat liars. Leaving out 1 and 560, (318/558)^5 is 6.01%.
  await visit(page, "#/race?n=561,13&tests=fermat,aks&k=5&figure=fooled&slide=1");
  await expect(page.locator(".chart svg")).toContainText("6.01%");
  await expect(page.locator(".chart svg")).not.toContainText("AKS");
});

test("the clicker goes through RSA step by step, and Back undoes one press", async ({ page, open }) => {
  const lines = page.locator(".exchange .deed:visible");
  await open("#/rsa?present=1");
  for (const count of [1, 2, 3, 1, 2]) {
    await expect(lines).toHaveCount(count);
    await page.keyboard.press("PageDown");
  }
  await expect(lines.last()).toContainText("mod 3233 = 65");
  for (const count of [2, 1, 3]) {
    await page.keyboard.press("PageUp");
    await expect(lines).toHaveCount(count);
  }
  await expect(lines.nth(1)).toContainText("(17 × 2753) mod 3120 = 1");
});

test("the histogram waits for a second search", async ({ page, open }) => {
  await open("#/generate?bits=64&seed=1");
  await expect(page.locator(".chart")).toHaveCount(0);
  await button(page, "Find 10 more").click();
  await expect(page.locator(".chart figcaption")).toContainText("11 finished");
});
