// The listings beside the chain. The Python is really run.
import { execFileSync } from "node:child_process";
import { expect, reference, test } from "./support/site.js";

const activeLine = (page) => page.locator('[data-code] [aria-current="step"]');

/** Appended to the page's program. It reads its questions as JSON. */
const DRIVER = `
import json, random, sys
random.seed(1)
numbers, rounds = json.load(sys.stdin)
print(json.dumps({
    "verdicts": [is_probable_prime(int(n), 20) for n in numbers],
    "witnesses": [is_witness(int(a), int(n)) for n, a in rounds],
    "passing": [n for n in range(5, 100000, 2) if not is_witness(2, n)],
}))
`;

function primesBelow(limit) {
  const isStruck = new Uint8Array(limit);
  const primes = new Set();
  for (let n = 2; n < limit; n++) {
    if (isStruck[n]) continue;
    primes.add(n);
    for (let multiple = n * n; multiple < limit; multiple += n) isStruck[multiple] = 1;
  }
  return primes;
}

test("the Python of every form and notation agrees with the reference tables", async ({ page, open }) => {
  const verdicts = reference("verdicts");
  const chains = reference("chains");
  const [, strongLiars] = reference("pseudoprimes").find(([kind]) => kind === "strong-2");
  const primes = primesBelow(100_000);
  const input = JSON.stringify([verdicts.map(([n]) => n), chains.map(([n, a]) => [n, a])]);
  const sources = new Set();
  for (const form of ["full", "early", "chain", "rabin"]) {
    for (const notation of ["bmr", "xyds"]) {
      await open(`#/step?show=python&form=${form}&notation=${notation}`);
      const source = await page.locator("[data-code]").getAttribute("data-source");
      sources.add(source);
      const found = JSON.parse(execFileSync("python3", ["-c", source + DRIVER], { input }));
      expect(found.verdicts, source).toEqual(verdicts.map(([, truth]) => truth === "prime"));
      expect(found.witnesses, source).toEqual(chains.map((row) => row[5] === "witness"));
      expect(found.passing.filter((n) => !primes.has(n)).join(), source).toBe(strongLiars);
      expect(found.passing.filter((n) => primes.has(n))).toHaveLength(primes.size - 2);
    }
  }
  expect(sources.size).toBe(8);
});

test("the active line follows the run, with live values, in a textbook's s and d", async ({ page, open }) => {
  await open("#/step?n=561&bases=2&step=13");
  await page.getByRole("button", { name: "Pseudocode" }).click();
  await page.getByText("Options").click();
  await page.getByLabel("Notation").selectOption({ label: "n − 1 = 2ˢ · d" });
  await page.keyboard.press("Escape");
  await expect(activeLine(page).locator("> span")).toHaveText(["y = x2 mod n", "y = 67"]);
  await expect(page.locator("[data-code]")).toContainText("d = 35, s = 4");
  await page.keyboard.press("ArrowRight");
  await expect(activeLine(page)).toContainText("y = 67: no");
  await page.getByRole("button", { name: "Python" }).click();
  await expect(activeLine(page)).toContainText("if y == 1 and x not in (1, n - 1):");
});

test("notation follows the reader to other pages and into tours", async ({ page, open }) => {
  await open("#/step?notation=xyds");
  await page.getByRole("link", { name: "Why it works", exact: true }).click();
  await expect(page).toHaveURL(/#\/why\?notation=xyds/);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await open("#/step?n=37&bases=2&step=18&lesson=class&stop=9&notation=xyds");
  await page.keyboard.press("PageDown");
  await expect(page).not.toHaveURL(/stop=9/);
  await expect(page).toHaveURL(/notation=xyds/);
});

test("an answer about an earlier square is marked as old", async ({ page, open }) => {
  await open("#/step?n=561&bases=2&pace=value&step=17&show=pseudocode");
  await expect(page.locator("[data-b]")).toHaveText(["263", "166", "67", "1"]);
  await expect(page.locator("[data-code]")).toContainText(/last time, b2\s=\s67: no/);
});
