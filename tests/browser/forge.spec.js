// Building a composite that fools given bases.
import { button, expect, field, reference, settled, test, visit } from "./support/site.js";
import { PROJECTORS, slideFaults } from "./support/slide.js";

const TABLE = reference("forged");
const factorsFor = (bases, seed) => TABLE.find((row) => row[0] === bases && row[1] === seed)[2];
const productOf = (factors) => String(factors.split(",").reduce((product, factor) => product * BigInt(factor), 1n));
/** Odd numbers just below 2⁶⁴, which have few primes in common. */
const largeBases = (count) => Array.from({ length: count }, (_, index) => 2n ** 64n - 1n - 2n * BigInt(index));
const forged = (page) => page.locator("[data-forged]");

test("a link gives PARI/GP's composite, and Another goes to the next seed", async ({ page, open }) => {
  await open("#/liars?view=forge&bases=2&seed=1");
  await expect(forged(page)).toHaveAttribute("data-factors", factorsFor("2", "1"));
  await expect(forged(page)).toHaveAttribute("data-forged", productOf(factorsFor("2", "1")));
  const [given, random] = await page.locator(".lanes").all();
  await expect(given.locator("tbody td:nth-child(2)")).toHaveText(["1", "1", "1", "1"]);
  await expect(random.locator(".whole .new-root")).toHaveCount(1);
  await expect(page.locator("main")).toContainText("25.0% of all bases pass");
  await button(page, "Another composite").click();
  await expect(page).toHaveURL(/seed=2/);
  await expect(forged(page)).toHaveAttribute("data-factors", factorsFor("2", "2"));
});

test("the number and its bases go to Step through and to Fool the test, whose hint leads back", async ({
  page,
  open,
}) => {
  await open("#/liars?view=forge&bases=2,3,5&seed=1");
  await page.getByRole("link", { name: "Step through the test" }).click();
  await expect(page.locator("[data-read]")).toHaveAttribute("data-read", productOf(factorsFor("2,3,5", "1")));
  await expect(field(page, "bases")).toHaveValue("2, 3, 5");
  await page.goBack();
  await page.getByRole("link", { name: "Use it in the puzzle" }).click();
  const puzzle = page.locator("#section-2");
  await expect(puzzle.locator("[data-fooled=true]")).toContainText("bases 2, 3 and 5");
  await puzzle.getByText("Hint").click();
  await puzzle.getByRole("link", { name: "Build a composite" }).click();
  await expect(page.locator(".contest ul li")).toHaveText(["2", "3", "5"]);
});

test("a known seed gives away its bases", async ({ page, open }) => {
  await open("#/liars?view=forge&generator=7&seed=1");
  // The low 20 bits of each word of OpenSSL's ChaCha20 stream, plus 2.
  await expect(field(page, "bases")).toHaveValue(/^237299, 541287, 775696, .* 723800$/);
  await expect(page.locator(".lead")).toContainText("all 20 bases that a generator with the seed 7 draws");
  await field(page, "bases").fill("6, 6, 49, 10");
  await expect(page.locator(".lead")).toContainText("all 3 of these bases");
  await expect(page).not.toHaveURL(/generator/);
});

test("refusals name their cause and keep the last composite, and a long search can be cancelled", async ({
  page,
  open,
}) => {
  await open("#/liars?view=forge&bases=2&seed=1");
  for (const [bases, cause] of [
    ["0, 2", "skips 0 and 1"],
    ["2^64", "more than 64 bits"],
    ["2..102", "101 numbers, and the limit here is 100"],
    [largeBases(100).join(", "), "too many large prime factors"],
  ]) {
    await field(page, "bases").fill(bases);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.locator(".contest ul li")).toHaveText(["2"]);
  }
  await field(page, "bases").fill(largeBases(40).join(", "));
  await expect(page.locator("main")).toContainText(/a search takes .* on average/, { timeout: 30_000 });
  await expect(forged(page)).toHaveCount(0);
  await button(page, "Cancel").click();
  await settled(page);
  await field(page, "bases").fill("2");
  await expect(forged(page)).toHaveAttribute("data-factors", factorsFor("2", "1"));
});

test("the clicker goes through four slides, and a hundred bases fit the first", async ({ page, open }) => {
  await page.setViewportSize(PROJECTORS[0]);
  await open("#/liars?view=forge&seed=1&present=1");
  for (const claim of [
    "all 13 of these bases",
    "the same mod all three factors",
    "same remainders",
    "of 20 random bases",
  ]) {
    await expect(page.locator(".slide-claim")).toContainText(claim);
    await page.keyboard.press("PageDown");
  }
  await visit(page, "#/liars?view=forge&bases=2..101&seed=1&present=1");
  await expect(page.locator(".slide-claim")).toContainText("all 100");
  expect(await page.evaluate(slideFaults)).toEqual([]);
});
