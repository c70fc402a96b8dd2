// Class sets, Check my program, and the slides of the Lessons page. The students' programs are really run.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { button, download, expect, field, reference, settled, test } from "./support/site.js";
import { PROJECTORS, slideFaults } from "./support/slide.js";

const PROGRAMS = readFileSync(new URL("support/student_programs.py", import.meta.url), "utf8");
const ANSWERS = "Your program’s answers";

const pageCount = (pdf) => String(pdf).match(/\/Type \/Page\b/g).length;
const problemsIn = (text) => [...text.matchAll(/n = (\d+), a = (\d+)/g)].map((found) => found.slice(1).map(BigInt));
const isPrime = (n) => [3n, 5n, 7n, 11n, 13n].every((divisor) => n % divisor);

function chainOf(n, base) {
  const exponents = [n - 1n];
  while (exponents[0] % 2n === 0n) exponents.unshift(exponents[0] / 2n);
  return exponents.map((exponent) => base ** exponent % n);
}

async function follow(page, link) {
  await page.evaluate((link) => (location.hash = link), link);
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  await settled(page);
}

test("a class set has different sheets, each with a liar and a right key", async ({ page, open }) => {
  await open("#/lessons?view=worksheet&sheets=60&seed=1");
  await expect(page.locator("[data-key]")).toHaveCount(60);
  const sheets = (await page.locator("[data-sheet]").allInnerTexts()).map(problemsIn);
  expect(new Set(sheets.map(String)).size).toBe(60);
  expect(sheets[0].map((problem) => problem.join(":")).join(" ")).toBe("121:9 45:8 29:2 169:4 69:5 37:19 53:13 85:18");

  const rows = await page.locator("[data-key] tbody tr").allInnerTexts();
  const expected = sheets.flat().map(([n, base]) => {
    const chain = chainOf(n, base);
    const passes = chain[0] === 1n || chain.slice(0, -1).includes(n - 1n);
    const ifPassed = isPrime(n) ? "passes" : "liar";
    return `${n} ${base} ${chain.join(" → ")} ${passes ? ifPassed : "witness"}`;
  });
  const found = rows.map((row) => {
    const [, n, base, , , chain, result] = row.split("\t");
    return `${n} ${base} ${chain.replace(/\s≡\s−1/g, "")} ${result.match(/\w+/)}`;
  });
  expect(found).toEqual(expected);
  expect(found.filter((row) => row.endsWith("liar"))).toHaveLength(60);
});

test("each sheet prints on one page, with nothing that leads to the key", async ({ page, open }) => {
  await open("#/lessons?view=worksheet&sheets=3&seed=987654321&key=0");
  await page.evaluate(() => addEventListener("beforeprint", () => (document.body.dataset.printed = location.hash)));
  for (const format of ["A4", "Letter"]) expect(pageCount(await page.pdf({ format })), format).toBe(3);
  await expect(page.locator("body")).toHaveAttribute("data-printed", "#/lessons");
  await expect(page).toHaveURL(/seed=987654321/);
  await expect(page.locator("main")).not.toContainText("987654321");
  await page.getByLabel("with the answer key").check();
  await expect(page.locator("[data-key]")).toHaveCount(3);
  expect(pageCount(await page.pdf({ format: "Letter" }))).toBe(4);
});

test("the tab leads to new sheets, and there can be 300", async ({ page, open }) => {
  test.slow();
  await open("#/lessons");
  await page.getByRole("link", { name: "Worksheets" }).click();
  await expect(page).toHaveURL(/sheets=1/);
  await expect(page.locator(".worked")).toContainText("it is a liar");
  await field(page, "sheets").fill("301");
  await expect(page.getByRole("alert")).toContainText("from 1 to 300");
  await field(page, "sheets").fill("300");
  await expect(page.locator("[data-sheet='300']")).toBeAttached({ timeout: 200_000 });
  // Finding it by role would examine all 300 sheets.
  await expect(page.locator("button", { hasText: "Print" })).toBeVisible();
});

test("the bug of each faulty program is named, and a right program has none", async ({ page, open }) => {
  await open("#/lessons?view=check");
  const script = await download(page, button(page, "Download Python"));
  const run = (bug) => String(execFileSync("python3", ["-c", `${PROGRAMS}\nis_prime = make("${bug}")\n${script}`]));
  const tooFewBases = "needs more bases";
  for (const [bug, titles, chain] of [
    ["any-one", ["a 1 after a squaring", tooFewBases], "n=46657&bases=2&"],
    ["short-loop", ["loop stops too early", tooFewBases], "n=5&bases=2&"],
    ["unreduced", ["a multiple of n", tooFewBases], "n=5&bases=5,2&"],
    ["past-bound", ["trusts too few bases"], "n=3215031751&bases=2,3,5,7,11&"],
    ["overflow", ["overflow 64 bits", tooFewBases], "n=999999999989&"],
    ["four-bases", [tooFewBases], "n=3215031751&"],
    ["any-one-random", ["a 1 after a squaring"]],
    ["fermat", ["only Fermat’s test"]],
    ["float-halving", ["rounds n"], "n=2305843009213693951&"],
    ["float-product", ["products are floating-point"], "n=1000000007&"],
    ["three", ["3 needs a rule"]],
    ["none", []],
  ]) {
    await field(page, ANSWERS).fill(run(bug));
    await expect(page.locator(".finding h3"), bug).toHaveText(titles.map((title) => new RegExp(title)));
    if (chain) expect(await page.locator(".finding a").first().getAttribute("href"), bug).toContain(chain);
  }
  await expect(page.getByText("answers are right")).toBeVisible();

  await field(page, ANSWERS).fill(run("float-power"));
  await expect(page.locator(".finding").first()).toContainText(/gave OverflowError.*math\.pow/);
  await expect(page.getByText("loop stops too early")).toHaveCount(0);
  await page.locator(".finding a").first().click();
  await expect(page.locator("[data-verdict]")).toBeVisible();
  await page.goBack();
  await expect(page.locator(".finding").first()).toContainText("OverflowError");
});

test("the CSV agrees with PARI/GP, part of it is marked, and a bad paste is told why", async ({ page, open }) => {
  await open("#/lessons?view=check");
  const csv = String(await download(page, button(page, "Download CSV")));
  const cases = reference("cases");
  const rows = csv.trim().split("\r\n").slice(1);
  const listed = rows.map((row) => row.split(",")).map(([n, answer]) => [n, answer === "prime" ? "1" : "0"]);
  expect(listed).toEqual(cases.map((row) => row.slice(0, 2)));

  const bits = cases.map(([, isPrime]) => isPrime);
  for (const [text, words] of [
    [csv, "answers are right"],
    [bits.slice(0, 20).join("\n"), `with 20 of the ${bits.length} numbers marked`],
    ["2 True\n2047 True", /first that is missing is 0.*1 of the 2 answers is wrong.*too few bases/],
    [bits.join(" "), "answers are right"],
    ["<b>*{hello}</b>", "Line 1, “<b>*{hello}</b>”, could not be read"],
    [bits.map((bit) => 1 - bit).join(","), "true and false are swapped"],
  ]) {
    await field(page, ANSWERS).fill(text);
    await expect(page.locator("main")).toContainText(words);
  }
});

test("each view is a slide with one dock", async ({ page, open }) => {
  await open("#/lessons?present=1");
  const bugs = [1, 2, 3, 4, 5].map((bug) => `bugs&bug=${bug}&reveal=1`);
  for (const view of ["tours", "fool", "fool&section=2", ...bugs, "worksheet&sheets=1&seed=1&reveal=8", "check"]) {
    await follow(page, `#/lessons?view=${view}&present=1`);
    await expect(page.locator("main > .inputs"), view).toHaveCount(1);
    for (const size of PROJECTORS) {
      await page.setViewportSize(size);
      await expect.poll(() => page.evaluate(slideFaults), `${view} at ${size.width}`).toEqual([]);
    }
  }
});

test("the clicker shows a bug, and then the next program", async ({ page, open }) => {
  await open("#/lessons?view=bugs&present=1");
  await expect(page.locator(".faulty")).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(page.getByText("Line 8 is the wrong one")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".slide-claim")).toContainText("For 37");
  await expect(page.locator(".faulty")).toHaveCount(0);
  await page.keyboard.press("PageUp");
  await expect(page.getByText("Line 8 is the wrong one")).toBeVisible();
});
