import { attributes, expect, field, reference, test } from "./support/site.js";

test("the counts match the reference table", async ({ page, open }) => {
  for (const [n, , fermat, euler, strong] of reference("liars")) {
    await open(`#/liars?n=${n}`);
    expect(await attributes(page, "data-liars")).toEqual(["fermat", "euler", "strong"]);
    expect(await attributes(page, "data-count"), n).toEqual([fermat, euler, strong]);
  }
});

test("the chart compares 561 and 41041, and follows its list", async ({ page, open }) => {
  await open("#/liars");
  const chart = page.locator(".comparison svg");
  await expect(chart).toContainText("28,800");
  await field(page, "Compare").fill("1891, 13");
  await expect(chart).toContainText("900");
  await expect(chart).not.toContainText("41041");
  await expect(page.getByText("Left out: 13 (prime)")).toBeVisible();
});

test("a prime gets an explanation, not a count", async ({ page, open }) => {
  await open("#/liars?n=37");
  await expect(page.locator(".lead").first()).toContainText("37 is prime, so it has no liars");
  await expect(page.locator("[data-liars]")).toHaveCount(0);
});
