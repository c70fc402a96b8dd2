// What a newcomer relies on in the step page: the arithmetic, definitions, the truth, the quiz and the phone layout.
import { PHONE, attributes, button, expect, field, settled, test } from "./support/site.js";

const calculation = (page) => page.locator(".calculation");
const squeezed = async (locator) => (await locator.textContent()).replace(/\s+/g, "");
const expectWritten = (locator, text) => expect.poll(() => squeezed(locator)).toContain(text.replace(/\s+/g, ""));

test("value by value, each press shows the arithmetic behind its value", async ({ page, open }) => {
  await open("#/step?n=561&bases=2&pace=value");
  for (const written of [
    "560 ÷ 2 → 280 ÷ 2 → 140 ÷ 2 → 70 ÷ 2 → 35",
    "359 × 359 × 2 = 257,762 263",
    "263 × 263 = 69,169 = 123 × 561 + 166",
    "166 × 166 = 27,556 = 49 × 561 + 67",
    "67 × 67 = 4,489 = 8 × 561 + 1",
    "66 = 2 × 33 68 = 4 × 17",
  ]) {
    await button(page, "Next").click();
    await expectWritten(calculation(page), written);
  }
  await button(page, "Next").click();
  await expect(page.locator("[data-verdict]")).toHaveAttribute("data-verdict", "composite");
  await expectWritten(calculation(page), "561 = 33 × 17");
});

test("a remainder flies to the middle of its cell, and the marker runs along the arrows", async ({ page, open }) => {
  await open("#/step?n=561&bases=2&pace=value&step=9");
  await button(page, "Next").click();
  await expect(page.locator(".callout")).toHaveText([/i = 1, r = 4: yes/, /166: no/]);
  const centreAt = (selector, share) =>
    page.locator(selector).evaluate((element, share) => {
      // A finished animation is gone, so it is started again.
      element.style.animationName = "none";
      element.getBoundingClientRect();
      element.style.animationName = "";
      for (const animation of element.getAnimations()) {
        const { delay, duration } = animation.effect.getComputedTiming();
        animation.pause();
        animation.currentTime = delay + share * duration;
      }
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    }, share);
  const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  await expect(page.locator(".flyer")).toHaveAttribute("style", /--to/);
  expect(distance(await centreAt(".flyer", 0.999), await centreAt('[data-b="67"]', 0))).toBeLessThan(3);
  const marker = '[data-flowchart="witness"] .marker';
  const end = await centreAt(marker, 0.999);
  expect(distance(await centreAt(marker, 0.4), end)).toBeGreaterThan(100);
  const active = await page.locator('[data-flowchart="witness"] .active').boundingBox();
  expect(distance(end, { x: active.x, y: active.y + active.height / 2 })).toBeLessThan(active.height / 2);
});

test("a prime goes whole into one bracket, and a long number comes apart too", async ({ page, open }) => {
  await open("#/step?n=37&bases=2&step=9");
  await expectWritten(calculation(page), "31 × 31 = 961 = 25 × 37 + 36 36 − 37 = −1");
  await open("#/step?n=37&bases=2&step=18");
  await expect(page.locator(".equations strong")).toHaveText(["37"]);
  await page.keyboard.press("End");
  await expect(page.locator("[data-verdict]")).toContainText("In fact 37 is prime");
  // 149491 · 747451 · 34233211, whose least prime witness is 37.
  await open("#/step?n=3825123056546413051&bases=37&step=end");
  await button(page, "Why is this a proof?").click();
  await expect(page.locator(".argument li")).toHaveCount(4);
  await expect(page.locator(".argument li:last-child strong")).toHaveText(["5117556945601", "747451"]);
});

test("a composite that passes is exposed after the verdict, and another base catches it", async ({ page, open }) => {
  await open("#/step?n=221&bases=174&pace=value&step=end");
  await expect(page.locator("[data-verdict]")).toHaveAttribute("data-verdict", "probable-prime");
  await expect(page.locator("[data-verdict]")).toContainText("In fact 221 = 13 · 17: base 174 lied.");
  await page.getByRole("link", { name: "Try base 2" }).click();
  await expect(page.locator(".narration")).toContainText("The base is a = 2.");
  await page.keyboard.press("End");
  await expect(page.locator("[data-verdict]")).toContainText("Base 2 is a witness");
});

test("a term is defined with this n's numbers, by key or by tap", async ({ page, open }) => {
  await open("#/step?n=221&bases=137&step=end&present=1");
  await page.locator('[data-term="witness"]').first().focus();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "Witness" })).toContainText("Its chain is 188, 205, 35.");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(page.locator('[data-term="witness"]').first()).toBeFocused();
  await expect(page).toHaveURL(/present=1/);

  await page.setViewportSize(PHONE);
  await open("#/step");
  await page.locator('[data-term="composite"]').first().click();
  await expect(page.getByRole("dialog")).toContainText("561 = 3 × 11 × 17");
  await expect(page.getByRole("dialog")).toBeInViewport({ ratio: 1 });
});

test("the copied calculation has every product, in the reader's notation", async ({ page, open }) => {
  await open("#/step?n=1937&bases=44,2&step=end&notation=xyds");
  await button(page, "Copy the calculation").click();
  const text = await field(page, "Plain text").inputValue();
  // 44² = 1936 ≡ −1, so 44¹²¹ ≡ 44.
  for (const line of ["d = 121 and s = 4", "x_0 = 44^121 mod n = 44", "44^2 mod n = 1936 mod 1937 = 1936 ≡ −1"]) {
    expect(text).toContain(line);
  }
  const [half, first] = [60n, 121n].map((exponent) => 2n ** exponent % 1937n);
  expect(text).toContain(`2^121 ≡ ${half} × ${half} × 2 = ${half * half * 2n} ≡ ${first} (mod n)`);
});

test("the quiz starts small, keeps a wrong answer, can show one, and ends with a score", async ({ page, open }) => {
  await open("#/step");
  await button(page, "Quiz me").click();
  const remark = page.locator(".predict .remark");
  const answer = async (text) => {
    await field(page, "Your answer").fill(text);
    await page.keyboard.press("Enter");
  };
  const goOn = async () => {
    await page.locator(".predict.answered button").click();
    await expect(page.locator(".predict.answered")).toHaveCount(0);
    await expect(page.getByText("Right.")).toHaveCount(0);
  };
  const answerRightly = async (...texts) => {
    for (const text of texts) {
      await (text.startsWith("It ") ? button(page, text).click() : answer(text));
      await expect(remark).toHaveText("Right.");
      await goOn();
    }
  };

  // 25 with base 7 gives 18, 24, 1, 1, and with base 2 gives 8, 14, 21, 16.
  await expect(page.locator(".predict")).toContainText("Question 1 of 10");
  await expect(field(page, "Your answer")).toBeFocused();
  await answerRightly("3", "18");
  expect(await attributes(page, "data-b")).toEqual(["18"]);
  for (const [wrong, hint] of [
    ["36", "wrong. That is double"],
    ["324", "wrong. One more step"],
    ["x", "whole number"],
  ]) {
    await answer(wrong);
    await expect(remark).toContainText(hint);
    await expect(field(page, "Your answer")).toHaveValue(wrong);
  }
  await answerRightly("−1");
  await button(page, "Show me").click();
  await expect(remark).toHaveText("The answer is 1.");
  await goOn();
  await answerRightly("It passes", "8", "14", "21", "16", "It is a witness");
  await expect(page.locator(".score")).toContainText("8 of 10 questions");
  await expect(page.locator("[data-verdict]")).toHaveAttribute("data-verdict", "composite");
});

/** Whether a finger on the middle of each of its edges would touch it. */
function isInSight(element) {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const box = element.closest(".algorithm, .chain ol, main");
  const points = [
    [left + 3, y],
    [right - 3, y],
    [x, top + 3],
    [x, bottom - 3],
  ];
  return points.every((point) => {
    const touched = document.elementFromPoint(...point);
    return box.contains(touched) && !touched.closest(".transport");
  });
}

for (const [inputs, size] of [
  ["n=561&bases=2", PHONE],
  ["n=1729&bases=2&show=python&pace=value", PHONE],
  ["n=221&bases=174,137&form=early&show=pseudocode&pace=value", PHONE],
  ["n=2^32+1&bases=2&pace=value&form=early", PHONE],
  ["n=1729&bases=2&pace=value&form=chain", { width: 1280, height: 720 }],
  ["n=41041&bases=16,2&pace=value&form=early&show=python&notation=xyds", { width: 1280, height: 720 }],
]) {
  test(`value, sentence and active box are in view at every step of ${inputs} at ${size.width}`, async ({
    page,
    open,
  }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.setViewportSize(size);
    await open(`#/step?${inputs}`);
    for (;;) {
      for (const part of [".cell.focus .value", ".narration .lead", ".algorithm .active"]) {
        const isAnyInSight = async () => {
          const found = await page.locator(part).all();
          return (await Promise.all(found.map((one) => one.evaluate(isInSight)))).includes(true);
        };
        await expect.poll(isAnyInSight, { message: `${part} at ${page.url()}`, timeout: 5000 }).toBe(true);
      }
      expect(await page.evaluate(() => document.documentElement.scrollHeight), page.url()).toBe(size.height);
      if (page.url().includes("step=end")) break;
      const sentence = await page.locator(".narration").textContent();
      await page.keyboard.press("ArrowRight");
      await expect(page.locator(".narration")).not.toHaveText(sentence);
      await settled(page);
    }
    const tops = await page
      .locator(".transport > button:visible")
      .evaluateAll((all) => all.map((one) => one.offsetTop));
    expect(new Set(tops).size).toBe(1);
  });
}
