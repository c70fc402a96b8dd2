import { PHONE, attributes, button, expect, field, reference, settled, test } from "./support/site.js";

const verdict = (page) => page.locator("[data-verdict]");
const active = (page, chart) => page.locator(`[data-flowchart="${chart}"] [aria-current="step"]`);
const position = (page) => page.locator(".position");

for (const form of ["full", "early", "chain", "rabin"]) {
  test(`the ${form} form shows the reference chains`, async ({ page, open }) => {
    for (const [n, a, , , chain, outcome, factor] of reference("chains").filter(([n]) => n !== "9")) {
      await open(`#/step?n=${n}&bases=${a}&step=end&form=${form}`);
      expect(await attributes(page, "data-b")).toEqual(chain.split(","));
      await expect(verdict(page)).toHaveAttribute(
        "data-verdict",
        outcome === "passes" ? "probable-prime" : "composite",
      );
      if (factor !== "-" && form !== "rabin") await expect(verdict(page)).toContainText(`, ${n}) = ${factor}`);
    }
  });
}

test("home opens on 561 with its result, says what the test is for, and has one main button", async ({
  page,
  open,
}) => {
  await open("");
  await expect(page.locator("[data-read]")).toHaveAttribute("data-read", "561");
  await expect(verdict(page)).toContainText("561 is composite");
  await expect(page.locator(".cell.skipped")).toHaveCount(1);
  await expect(page.locator(".cell.new-root [data-b]")).toHaveAttribute("data-b", "67");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator(".opening")).toContainText("checks whether a number is prime");
  await expect(page.locator("main .main")).toBeInViewport({ ratio: 1 });
  await expect(page.locator("[data-flowchart]")).toHaveCount(2);
  await expect(button(page, "Next")).toHaveAttribute("aria-disabled", "false");
  await page.locator("main .main").click();
  await expect(page).toHaveURL(/#\/step\?n=561&bases=2&pace=value$/);
  await expect(page.locator(".recipe li")).toHaveCount(3);
});

test("keys, buttons and the scrub bar move chain, charts and link together", async ({ page, open }) => {
  await open("#/step?n=221&bases=174,137");
  await expect(active(page, "miller-rabin")).toHaveText("start");
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.press("Shift+ArrowRight");
  await expect(active(page, "witness")).toContainText("mod n, i = 0");
  expect(await attributes(page, "data-b")).toEqual(["47"]);
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("PageDown");
  await expect(page.locator('[data-b="220"]')).toContainText(/220\s≡\s−1/);
  await expect(page.locator('[data-flowchart="witness"] .edge.last')).toHaveText("yes");
  await page.reload();
  await expect(position(page)).toContainText("step 9 of");
  await page.keyboard.press("PageUp");
  await page.keyboard.press("ArrowLeft");
  await expect(page).toHaveURL(/step=7$/);
  await page.keyboard.press("End");
  await expect(verdict(page)).toContainText("Base 137 is a witness");
  await page.getByRole("button", { name: /a = 174/ }).click();
  await expect(page.locator(".narration")).toContainText("Base 174 passes");
  await expect(page.getByRole("button", { name: /a = 137/ })).toBeVisible();
  await page.getByRole("slider").fill("2");
  await expect(active(page, "miller-rabin")).toHaveText("n is even?");
  await page.keyboard.press("Home");
  await expect(position(page)).toContainText("step 0 of");
});

test("Play runs to the verdict and stops", async ({ page, open }) => {
  await open("#/step?n=15&bases=4&speed=16");
  await page.keyboard.press("Space");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "composite");
  await expect(button(page, "Play")).toBeVisible();
});

test("only random bases get an error bound, and a seed fixes them", async ({ page, open }) => {
  await open("#/step?n=2047&bases=2&step=end");
  await expect(verdict(page)).toContainText("chosen in advance");
  await open("#/step?n=15485863&k=5&seed=1&step=end");
  await expect(verdict(page)).toContainText("1 in 1,024");
  await open("#/step?n=561&k=5&seed=1&step=4");
  await expect(page.locator(".narration")).toContainText("a = 227");
  await button(page, "Draw again").click();
  await expect(page).not.toHaveURL(/seed=1(&|$)/);
});

test("small and even numbers and useless bases are explained", async ({ page, open }) => {
  const cases = [
    ["0", "2", "neither"],
    ["1", "2", "neither"],
    ["2", "2", "prime"],
    ["3", "2", "prime"],
    ["4", "2", "composite"],
    ["367", "1101,1,366", "undecided"],
  ];
  for (const [n, bases, expected] of cases) {
    await open(`#/step?n=${n}&bases=${bases}&step=end`);
    await expect(verdict(page)).toHaveAttribute("data-verdict", expected);
  }
  await open("#/step?n=367&bases=1101&step=4");
  await expect(page.locator(".narration")).toContainText("1101 ≡ 0 (mod 367) proves nothing");
});

test("b₀ opens into square-and-multiply, and notation can be switched", async ({ page, open }) => {
  await open("#/step?n=561&bases=2&step=end");
  await button(page, "Show calculation").click();
  await expect(page.locator("dialog[open] tbody td:last-child")).toHaveText(["2", "4", "16", "256", "359", "263"]);
  await page.keyboard.press("Escape");
  await page.getByText("Options").click();
  await page.getByLabel("Notation").selectOption({ label: "n − 1 = 2ˢ · d" });
  await expect(page.locator(".split")).toContainText("d = 35, s = 4");
});

test("a long number opens in full and can be copied", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("#/step?n=2^127-1&bases=3&step=end");
  await page.locator(".narration .long").first().click();
  await button(page, "Copy number").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(String(2n ** 127n - 1n));
});

test("a refusal keeps the text and the last good view", async ({ page, open }) => {
  await open("#/step?n=37&bases=2&step=end");
  await field(page, "n").fill("9^9^9");
  await expect(page.getByRole("alert")).toContainText("16,384 bits");
  await expect(field(page, "n")).toHaveValue("9^9^9");
  await expect(verdict(page)).toContainText("37 is probably prime");
  await field(page, "n").fill("3 × 11 × 17");
  await expect(verdict(page)).toContainText("561 is composite");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("every example fits a projector, and a phone's width", async ({ page, open }) => {
  await open("#/step");
  const links = await page
    .locator(".examples .menu-item")
    .evaluateAll((all) => all.map((link) => link.getAttribute("href")));
  expect(links).toHaveLength(7);
  for (const link of links.flatMap((link) => [`${link}&step=5`, `${link}&step=end`])) {
    await page.setViewportSize({ width: 1280, height: 720 });
    await open(link);
    expect(
      await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
      link,
    ).toEqual([1280, 720]);
    await page.setViewportSize(PHONE);
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { message: link })
      .toBe(PHONE.width);
  }
});

test("on a phone, a typed power and the start of its chain are not cut off", async ({ page, open }) => {
  await page.setViewportSize(PHONE);
  await open("#/step?n=2^255-19&bases=2&step=end");
  for (const box of [field(page, "n"), page.locator(".chain ol")]) {
    expect(await box.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  }
  await expect(page.locator(".split")).toContainText("77 digits");
});

test("a chain of 16,001 values and a run of 1,000 rounds stay small on the page", async ({ page, open }) => {
  await open("#/step?n=2^16000+1&bases=3&step=end");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "composite");
  await page.getByRole("slider").fill("407");
  await expect
    .poll(async () => (await attributes(page, "data-b")).at(-1))
    .toBe(String(powerOfTwoPower(3n, 100, 2n ** 16000n + 1n)));
  await open("#/step?n=2^127-1&k=1000&seed=1&step=end");
  await expect(verdict(page)).toContainText("1,000 random bases");
  expect(await page.locator("main *").count()).toBeLessThan(1000);
});

test("Cancel stops a long run, and the page goes on working", async ({ page, open }) => {
  await open("#/step?n=2^9689-1&k=1000&seed=1", { wait: false });
  await button(page, "Cancel").click();
  await settled(page);
  await expect(button(page, "Run again")).toBeVisible();
  await field(page, "n").fill("91");
  await button(page, "Last step").click();
  await expect(verdict(page)).toContainText("91 is composite");
});

function powerOfTwoPower(base, squarings, n) {
  return Array.from({ length: squarings }).reduce((value) => (value * value) % n, base);
}
