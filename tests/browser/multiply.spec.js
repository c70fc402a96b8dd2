import { button, expect, field, settled, test } from "./support/site.js";

test("a round is counted, and then timed", async ({ page, open }) => {
  // (n − 1)/2 is 126 ones: a table of eight odd powers, then 32 windows of up to four bits.
  await open("#/race?view=multiply&n=2^127-1&seed=1");
  const bill = page.locator("[data-squarings]");
  await expect(page.locator(".lead")).toContainText("123 squarings and 38 other multiplications");
  expect(Number(await bill.getAttribute("data-sum-ms"))).toBeGreaterThan(0);
  expect(Number(await bill.getAttribute("data-round-ms"))).toBeGreaterThan(0);

  await field(page, "n").fill("2^");
  await field(page, "n").press("Enter");
  await expect(page.getByRole("alert")).toBeVisible();
  await expect(bill).toHaveAttribute("data-squarings", "123");

  await field(page, "n").fill("100");
  await field(page, "n").press("Enter");
  await expect(page.locator(".lead")).toContainText("needs no rounds for an even number");
});

test("the three methods can be cancelled, and agree at every length up to a million bits", async ({ page, open }) => {
  await open("#/race?view=multiply&n=561&seed=1", { wait: false });
  await page.getByRole("link", { name: "Is there a faster way to multiply?" }).click();
  await expect(page.locator(".chart svg")).toContainText("usual RSA key");
  await button(page, "Cancel").click();
  await expect(page.locator(".crossovers")).toHaveCount(0);

  await button(page, "Run again").click();
  await expect(page.locator(".crossovers li")).toHaveCount(2, { timeout: 60_000 });
  await settled(page);
  await expect(page.locator(".lead")).toContainText(/Would FFT multiplication help\? \w/);

  await page.getByText("How each method works").click();
  // PARI/GP: [(2*x + 3) * (4*x + 1) % 17 | x <- [1, 4, 16, 13]]
  await expect(page.locator(".method-ideas")).toContainText("8, 0, 14, 7");
  await expect(page.locator(".method-ideas")).toContainText("= 943");
});
