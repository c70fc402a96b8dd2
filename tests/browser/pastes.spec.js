import { readFileSync } from "node:fs";
import { button, expect, field, test } from "./support/site.js";

const boxOf = (page, name) => page.locator(".field", { has: field(page, name) });

async function paste(page, box, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await box.selectText();
  await page.keyboard.press("ControlOrMeta+V");
}

const WAYS = {
  pasted: (page, text) => paste(page, field(page, "bases"), text),
  opened: (page, text) =>
    page
      .getByLabel("File to read bases from")
      .setInputFiles({ name: "list.txt", mimeType: "text/plain", buffer: Buffer.from(text) }),
};

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

for (const [way, enter] of Object.entries(WAYS)) {
  test(`a table that is ${way} is read, or its readings are offered`, async ({ page, open }) => {
    await open("#/step?n=1009&bases=2");
    const read = boxOf(page, "bases").locator(".read");
    await enter(page, "# title\n1 341\n2 561\n3 645");
    await expect(read).toHaveAttribute("data-value", "341,561,645");
    await expect(read).toContainText("without the row numbers");

    await enter(page, "n base\n221 174\n561 2");
    await expect(button(page, "“n”")).toContainText("221, 561");
    await button(page, "“base”").click();
    await expect(page).toHaveURL(/bases=174,2/);

    const odd = Array.from({ length: 30_000 }, (_, place) => 1001 + 2 * place);
    await enter(page, odd.join("\n"));
    await expect(page.getByRole("alert")).toContainText("limit of 1,000 numbers");
    await page.getByRole("button", { name: "the first 1,000" }).click();
    await expect(read).toHaveAttribute("data-value", odd.slice(0, 1000).join());
    await expect(read).toContainText("only the first 1,000");
  });
}

test("a field says how it read a block or a key, and shows that the text goes on", async ({ page, open }) => {
  await open("#/step?n=1009&bases=2");
  const read = page.locator("[data-read]");
  await expect(field(page, "n")).not.toHaveAttribute("data-more");
  await paste(page, field(page, "n"), "p = 7FFFFFFF FFFFFFFF\n    FFFFFFFF FFFFFFFF");
  await expect(read).toHaveAttribute("data-read", String(2n ** 127n - 1n));
  await expect(read).toContainText("read as hexadecimal");
  await expect(field(page, "n")).toHaveAttribute("data-more");

  await paste(page, field(page, "n"), readFileSync(new URL("../reference/keys/rsa.txt", import.meta.url), "utf8"));
  await expect(read).toContainText("modulus");
});

test("a private key reaches no box, link or storage", async ({ page, open }) => {
  const secret = "Tm90QVJlYWxLZXk";
  const key = ["BEGIN", "END"].map((word) => `-----${word} PRIVATE KEY-----`).join(`\n${secret}\n`);
  const everythingKept = () =>
    page.evaluate(() => {
      const boxes = [...document.querySelectorAll("textarea, input")].map((box) => box.value);
      return JSON.stringify([location.href, history.state, history.length, localStorage, sessionStorage, boxes]);
    });

  await open("#/step?n=1009&bases=2");
  let before = await everythingKept();
  await paste(page, field(page, "n"), key);
  await WAYS.opened(page, key);
  await expect(page.getByRole("alert")).toContainText(["private key", "private key"]);
  expect(await everythingKept()).toBe(before);

  // A free text goes into the link as it is typed.
  await open("#/rsa?section=2&text=Hello");
  before = await everythingKept();
  const box = field(page, "text");
  await paste(page, box, key);
  expect(await box.evaluate((box) => box.validationMessage)).toContain("private key");
  expect(await everythingKept()).toBe(before);
});
