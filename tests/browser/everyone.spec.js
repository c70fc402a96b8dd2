import AxeBuilder from "@axe-core/playwright";
import { PHONE, button, expect, field, test } from "./support/site.js";
import { VIEWS } from "./support/views.js";

/** 1280 × 720 at 200% zoom. */
const ZOOMED = { width: 640, height: 360 };

const WCAG = { runOnly: { type: "tag", values: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] } };
/** The rules whose outcome a change of theme can alter. */
const COLOURS = { runOnly: { type: "rule", values: ["color-contrast", "link-in-text-block"] } };
/** Contrast is by far the slowest rule, and a narrow screen has the same colours. */
const ALL_BUT_CONTRAST = { ...WCAG, rules: { "color-contrast": { enabled: false } } };

async function violations(page, options = WCAG) {
  // Legacy mode works in the page itself, where the other opens a tab for each check. They differ only over frames.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ ...options, resultTypes: ["violations"] })
    .analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map((node) => `${id}: ${node.target} ${node.any[0]?.message ?? ""}`),
  );
}

async function useTheme(page, colorScheme) {
  await page.emulateMedia({ colorScheme });
  await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
}

test.use({ reducedMotion: "reduce" });

for (const view of VIEWS) {
  test(`${view} meets WCAG 2.2 AA in both themes, and never scrolls sideways`, async ({ page, open }) => {
    await open(view);
    expect(await violations(page), "light").toEqual([]);
    await useTheme(page, "dark");
    expect(await violations(page, COLOURS), "dark").toEqual([]);
    for (const size of [ZOOMED, PHONE]) {
      await page.setViewportSize(size);
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
    }
    expect(await violations(page, ALL_BUT_CONTRAST), "on a phone").toEqual([]);
  });
}

test("refusals, menus, dialogs and presenter view meet WCAG 2.2 AA", async ({ page, open }) => {
  const openOptions = () => page.getByText("Options").click();
  for (const act of [
    () => field(page, "n").fill("561.000"),
    openOptions,
    () => openOptions().then(() => button(page, "Copy the calculation, or save pictures").click()),
    () => button(page, "Share").click(),
    () => button(page, "Show calculation").click(),
    () => page.keyboard.press("?"),
    () => button(page, "Present").click(),
  ]) {
    await open("#/step?unknown=1");
    await useTheme(page, "light");
    await act();
    expect(await violations(page), String(act)).toEqual([]);
    await useTheme(page, "dark");
    expect(await violations(page, COLOURS), String(act)).toEqual([]);
  }
});

test("at 200% zoom the step controls take one row", async ({ page, open }) => {
  await page.setViewportSize(ZOOMED);
  await open("#/step?n=2^1000+1&bases=3&step=2200");
  expect((await page.locator(".transport").boundingBox()).height).toBeLessThan(ZOOMED.height / 6);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(ZOOMED.width);
});

test("the keyboard alone types a number, steps, and hears each step", async ({ page, open }) => {
  await open("#/step?n=9");
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 40 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await tabTo(field(page, "n"));
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type("221\n");
  await expect(page.locator("[aria-live=polite]")).toContainText("Is 221 prime?");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("[aria-live=polite]")).toContainText("221 is not 2 or 3");
  await expect(page.locator("[data-flowchart=miller-rabin]")).toHaveAccessibleName(/n is 2 or 3/);
  await tabTo(page.locator("summary", { hasText: "Options" }));
  await page.keyboard.press("Enter");
  await tabTo(button(page, "Copy the calculation, or save pictures"));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(page.locator("summary", { hasText: "Options" })).toBeFocused();
});

test("a finger steps through, and picks a base on the map", async ({ browser, site }) => {
  const page = await browser.newPage({ viewport: PHONE, hasTouch: true, isMobile: true });
  await page.goto(`${site}#/step?n=561&bases=2&pace=value`);
  await button(page, "Next").tap();
  await button(page, "Next").tap();
  await expect(page.locator("[data-b]")).toHaveAttribute("data-b", "263");
  await page.goto(`${site}#/liars?n=561`);
  const cell = (await page.locator("canvas").boundingBox()).width / 33;
  await page.locator("canvas").tap({ position: { x: 17.5 * cell, y: 1.5 * cell } });
  await expect(page.locator(".picked")).toContainText("a = 50 is a strong liar");
  await page.close();
});
