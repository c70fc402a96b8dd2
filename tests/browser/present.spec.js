import { mkdirSync, writeFileSync } from "node:fs";
import { serve } from "../../scripts/lib/static-server.mjs";
import { button, expect, field, settled, test } from "./support/site.js";
import { PROJECTORS, slideFaults } from "./support/slide.js";

const expectSlide = (page) => expect.poll(() => page.evaluate(slideFaults), { message: page.url() }).toEqual([]);

test("the step page is a slide on every projector, for any n, pace and listing", async ({ page, open }) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open("#/step?present=1");
  for (const inputs of [
    "",
    "n=1729&bases=2&form=early&step=11",
    "n=1729&bases=2&form=rabin&step=5&notation=xyds",
    "n=41041&bases=2&pace=value&step=7",
    "n=41041&bases=16,2&form=early&show=python&step=9",
    "n=2^32+1&bases=2&step=end",
    "n=2^32+1&bases=3&pace=value&step=33",
    "n=2^2047+42353&k=5&seed=1&pace=value&step=7",
    "n=3825123056546413051&bases=37&pace=value&step=11",
    "n=41041&bases=2&pace=value&step=15",
    "n=221&bases=174&predict=1&step=6",
    "n=100&step=end",
  ]) {
    await page.evaluate((inputs) => (location.hash = `#/step?present=1&${inputs}`), inputs);
    for (const size of inputs ? PROJECTORS : [...PROJECTORS, { width: 3840, height: 2160 }]) {
      await page.setViewportSize(size);
      await settled(page);
      await expectSlide(page);
    }
  }
});

test("controls hide until the pointer moves or a digit is typed, and Enter does not exit", async ({ page, open }) => {
  await open("#/step?n=561&bases=2&step=end");
  await button(page, "Present").focus();
  await page.keyboard.press("Enter");
  await expect(button(page, "Exit")).toBeHidden();
  await page.keyboard.press("Enter");
  await page.keyboard.type("221\n");
  await expect(page.locator("[data-verdict]")).toContainText("221 is composite");
  await expect(page).toHaveURL(/present=1/);
  await expect(field(page, "n")).toBeHidden();
  await page.mouse.move(300, 300);
  await expect(field(page, "n")).toBeVisible();
});

test("keys show the QR code and switch the theme, which follows the tour", async ({ page, open }) => {
  await open("#/step?n=37&bases=2&pace=value&step=18&until=18&slide=1&lesson=class&stop=9&present=1");
  await page.keyboard.press("q");
  expect((await page.getByRole("img", { name: "QR code" }).boundingBox()).height).toBeGreaterThan(400);
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.keyboard.press("d");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/stop=10/);
  await expect(page).toHaveURL(/theme=dark/);
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(19, 23, 31)");
  await page.emulateMedia({ colorScheme: "dark" });
  await open("#/step?theme=light");
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("Present goes full screen, ? lists the keys, and Exit leaves", async ({ page, open }) => {
  await open("#/step");
  await button(page, "Present").click();
  await expect(page).toHaveURL(/present=1/);
  await page.waitForFunction(() => document.fullscreenElement);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("PageDown");
  await button(page, "Close").click();
  await page.mouse.move(300, 300);
  await button(page, "Exit").click();
  await expect(page).not.toHaveURL(/present/);
});

test("Share copies the link to this step, and its snippet runs in a sandboxed frame", async ({
  page,
  open,
  site,
  context,
}, info) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("#/step?n=221&bases=174,137&step=8&present=1");
  await page.keyboard.press("PageDown");
  await page.mouse.move(300, 300);
  await button(page, "Share").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${site}#/step?n=221&bases=174,137&step=9`);
  expect((await page.getByRole("img", { name: "QR code" }).boundingBox()).height).toBeGreaterThan(400);

  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(info.outputPath("index.html"), await field(page, "Embed code").inputValue());
  const course = await serve({ "/": info.outputDir }, 0);
  await page.goto(course.origin);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("[data-b]")).toHaveText(["47", /220/]);
  await expect(frame.locator("header")).toHaveCount(0);
  await frame.getByRole("button", { name: "Last step" }).click();
  await expect(frame.locator("[data-verdict]")).toContainText("221 is composite");
  course.close();
});
