import { releasedSnippet, test } from "./support/host.js";
import { button, expect } from "./support/site.js";

/** Runs inside the frame: the figures that are partly hidden, by a box that scrolls or by the frame's own edge. */
function cutOff({ mayScrollDown }) {
  const parts = [...document.querySelectorAll("[data-flowchart], [data-b]")];
  const bar = document.querySelector(".transport").getBoundingClientRect();
  const isCutOff = (part) => {
    const { left, right, top, bottom } = part.getBoundingClientRect();
    for (let box = part.parentElement; box !== document.body; box = box.parentElement) {
      const edge = box.getBoundingClientRect();
      const overhang = Math.max(edge.left - left, right - edge.right, edge.top - top, bottom - edge.bottom);
      if (overhang > 1 && getComputedStyle(box).overflow !== "visible") return true;
    }
    return right > innerWidth || (bottom > bar.top && !mayScrollDown);
  };
  return parts.filter(isCutOff).map((part) => part.dataset.flowchart ?? part.dataset.b);
}

test("an embed cuts off neither the flowcharts nor the chain", async ({ page, site, host }) => {
  const snippet = releasedSnippet(`${site}#/step?embed=1`);
  host.pages["/course.html"] = `<body style="margin: 0">${snippet}`;
  await page.goto(`${host.origin}/course.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("[data-b]")).toHaveCount(5);
  await expect(frame.locator("[data-flowchart]")).toHaveCount(2);
  for (const width of [1200, 900, 800, 720, 600, 360]) {
    await page.setViewportSize({ width, height: 720 });
    const mayScrollDown = width < 720;
    const hidden = () => page.frames()[1].evaluate(cutOff, { mayScrollDown });
    await expect.poll(() => page.frames()[1].evaluate(() => innerWidth)).toBeLessThanOrEqual(width);
    await expect.poll(hidden, `${width} pixels wide`).toEqual([]);
  }
});

test("a frame with allow-scripts alone can close the list of keys", async ({ page, site, host }) => {
  host.pages["/course.html"] = releasedSnippet(`${site}#/step?embed=1`).replace(" allow-downloads allow-forms", "");
  await page.goto(`${host.origin}/course.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("[data-verdict]")).toBeVisible();
  await button(frame, "Back").press("?");
  await expect(frame.getByRole("dialog", { name: "Keys" })).toBeVisible();
  await button(frame, "Close").click();
  await expect(frame.getByRole("dialog")).toHaveCount(0);
});
