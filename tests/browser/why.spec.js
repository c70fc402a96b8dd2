import { download, expect, test } from "./support/site.js";

const section = (page, number) => page.locator(`#section-${number}`);

test("561 has eight roots of 1, and factors that reach 1 at different steps", async ({ page, open }) => {
  await open("#/why");
  await expect(section(page, 1)).toContainText("All 320 bases that are coprime to it pass");
  await expect(section(page, 2)).toContainText(/561 has 8\D+1, 67, 188, 254, 307, 373, 494 and 560/);
  await page.getByText("Show every number and its square").click();
  await expect(page.locator(".residue.lit")).toHaveText(["1", "67", "166", "263"]);
  await expect(section(page, 3)).toContainText(
    "Modulo 3 and 11, its chain reaches 1 at b1. Modulo 17, its chain reaches 1 at b3.",
  );
  await expect(section(page, 3)).toContainText(", 561) = 33");
  expect(String(await download(page, page.getByRole("button", { name: "Squaring modulo 561 as SVG" })))).toContain(
    ">263</text>",
  );
});

test("the subgroup of 65 is carried onto witnesses by 53", async ({ page, open }) => {
  await open("#/why?n=65&a=8&section=4");
  await expect(section(page, 4)).toBeInViewport();
  await expect(section(page, 4)).toContainText("â = 53");
  await page.getByText("How is â found?").click();
  await expect(page.locator(".tries strong")).toHaveText(["1", "14", "27", "40", "53"]);
  await expect(page.locator(".pairs .liar")).toHaveText(["1", "8", "18", "47", "57", "64"]);
  await expect(page.locator(".pairs .image")).toHaveText(
    [1, 8, 14, 18, 47, 51, 57, 64].map((member) => String((member * 53) % 65)),
  );
});

test("a linked section stays at the top as figures arrive, until the reader scrolls", async ({ page, open }) => {
  await open("#/why?section=3");
  const top = async () => (await section(page, 3).boundingBox()).y;
  const growAbove = () => section(page, 1).evaluate((first) => (first.style.paddingBottom = `${first.offsetHeight}px`));
  await page.addStyleTag({ content: "* { overflow-anchor: none; }" });
  await growAbove();
  await expect.poll(top).toBeLessThan(150);
  await page.mouse.wheel(0, -10_000);
  await page.waitForFunction(() => scrollY === 0);
  await growAbove();
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("primes, prime powers and even numbers each get their own words", async ({ page, open }) => {
  await open("#/why?n=37");
  await expect(section(page, 2)).toContainText("only two square roots of 1: 1 and 36");
  await open("#/why?n=49");
  await expect(section(page, 4)).toContainText("â = 1 + n/7 = 8");
  await open("#/why?n=100");
  await expect(page.getByText("needs no base for 100")).toBeVisible();
  await expect(section(page, 5)).toBeVisible();
});

test("the two conditional chances are kept apart", async ({ page, open }) => {
  await open("#/why?section=5");
  await page.getByRole("slider", { name: "bits" }).fill("1024");
  await page.getByRole("slider", { name: "rounds k" }).fill("1");
  await expect(section(page, 5).locator(".card strong")).toHaveText(["at most 1 in 4", "at most 1 in 1.01"]);
});

test("a shortened number shows its length", async ({ page, open }) => {
  await open("#/why?n=(2^89-1)*(2^107-1)");
  const lengths = await section(page, 1)
    .locator(".lead .long")
    .evaluateAll((all) => all.slice(0, 3).map((number) => getComputedStyle(number, "::after").content));
  expect(lengths).toEqual(['"(60 digits)"', '"(27 digits)"', '"(33 digits)"']);
});

test("a base that is 0 or ±1 is not called a witness or a liar", async ({ page, open }) => {
  for (const inputs of ["n=37&a=37", "n=561&a=0", "n=561&a=560"]) {
    await open(`#/why?${inputs}`);
    await expect(page.locator("#section-3")).toContainText("proves nothing");
    await expect(page.locator("#section-3")).not.toContainText(/is a witness|is a strong liar/);
  }
});

test("the rounds for one in a billion are one press away, and other odds can be asked", async ({ page, open }) => {
  await open("#/why");
  const question = page.getByRole("link", { name: "How many rounds for one in a billion?" });
  const answer = section(page, 9).locator(".lead");
  await expect(question).toBeInViewport();
  await question.click();
  await expect(answer).toBeInViewport();
  await expect(answer).toContainText(/use 15 rounds.*at most 1 in 1,073,741,824/);
  await question.click();
  await expect(answer).toBeInViewport();
  await page.getByRole("button", { name: "a million" }).click();
  await expect(answer).toContainText("use 10 rounds");
  await page.getByLabel("N", { exact: true }).fill("2^128");
  await expect(answer).toContainText("use 64 rounds");
  await page.getByLabel("N", { exact: true }).fill("1");
  await expect(section(page, 9)).toContainText("N must have");
  await expect(answer).toContainText("use 64 rounds");
});

test("the question about 561 is answered for 561, whatever n was", async ({ page, open }) => {
  await open("#/why?n=100");
  await page.getByRole("link", { name: "Why does 561 fool" }).click();
  await expect(section(page, 6).locator(".lead")).toContainText("would be 560. It is 67, so 561 is composite");
  await expect(section(page, 6).locator(".lead")).toBeInViewport();
});

test("the four shapes and the brackets use this n and the reader's letters", async ({ page, open }) => {
  await open("#/why?notation=xyds");
  await expect(page.locator(".four-shapes .note")).toHaveText([/^5 bases/, /^5 bases/, /^310 bases/, /^240 bases/]);
  await expect(page.locator(".bracket-row .holds")).toHaveText([
    /x1.\+.1\)37/,
    /x0.\+.1\)264 = 8 × 3 × 11/,
    /x2.\+.1\)68 = 4 × 17/,
  ]);
  await expect(page.locator("main")).not.toContainText(/\bb\d/);
  await open("#/why?n=37");
  await expect(page.locator(".four-shapes .impossible")).toHaveCount(2);
  await expect(page.locator(".bracket-row .holds")).toHaveText([/b1.\+.1\)37/]);
});

test("each tool of the proof leads to a small example that can be changed", async ({ page, open }) => {
  for (const [term, number] of Object.entries({ crt: 10, subgroup: 11, lagrange: 12 })) {
    await open("#/why?section=4");
    await section(page, 4).locator(`[data-term="${term}"]`).click();
    await page.locator(".definition a:visible").click();
    await expect(section(page, number).locator("table")).toBeInViewport();
  }
  await section(page, 12).getByLabel("modulo").selectOption("21");
  await section(page, 12).getByLabel("powers of").selectOption("4");
  await expect(section(page, 12).locator(".holds")).toHaveText(["1", "4", "16"]);
  await expect(section(page, 12)).toContainText("fill 4 rows of 3");
  await expect(section(page, 10)).toContainText("only 8 leaves 2 modulo 3 and 1 modulo 7");
});
