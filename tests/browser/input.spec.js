import { button, download, expect, field, reference, test } from "./support/site.js";

const NUMBER_FIELDS = [
  ["#/step", "n"],
  ["#/liars", "n"],
  ["#/why", "n"],
  ["#/why", "base a"],
  ["#/tests", "n"],
  ["#/race?view=parallel&k=1", "n"],
  ["#/rsa", "p"],
  ["#/rsa", "q"],
  ["#/rsa", "e"],
  ["#/rsa?section=2", "number M"],
  ["#/lessons?view=fool", "n"],
  ["#/lessons?view=fool", "your base"],
  ["#/lessons?view=fool", "your composite"],
];
/** Fields whose own range turns some of the table's numbers away, with the least and greatest value. */
const RANGED_FIELDS = [
  ["#/step?k=5", "k", 1n, 1000n],
  ["#/liars?view=range", "N", 9n, 10n ** 7n],
  ["#/liars", "Row width", 1n, 10_000n],
  ["#/generate?bits=8", "bits", 8n, 4096n],
  ["#/lessons?view=bugs", "n", 3n, 2n ** 64n - 1n],
  ["#/rsa?section=5", "false prime", 2n ** 7n, 2n ** 1024n - 1n],
];
const LIST_FIELDS = [
  ["#/step", "bases"],
  ["#/liars", "Compare"],
  ["#/race?tests=fermat", "n"],
  ["#/lessons?view=fool", "bases"],
];
/** The words that each cause in the table must show, where they differ. */
const WORDS = {
  "division by zero": "Division by zero",
  "two numbers where one is wanted": "two numbers",
  "points at the letter l": "letter “l”",
  "unclosed bracket": "not closed",
  "shown as text": "<b>561</b>",
  "over 16,384 bits": "16,384 bits",
  "one number or two? offers both": "341561341, 561",
};

/** Small, large and refused. */
const SAMPLES = {
  number: ["(2^11-1)/23", "15,485,863", "2⁶¹−1", "561.000"],
  list: ["[2, 3, 5]", "13, 15,485,863, 2^5-1", "341,561"],
};

const boxOf = (page, name) => page.locator(".field", { has: field(page, name) });
const readIn = (box) => box.locator(".read").evaluateAll(([read]) => read?.dataset.read ?? read?.dataset.value);
const openFile = (page, name, buffer) =>
  page.getByLabel(`File to read ${name} from`).setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer });

const WAYS = {
  async typed(page, text) {
    for (const [place, line] of text.split(/\r?\n/).entries()) {
      if (place > 0) await page.keyboard.press("Shift+Enter");
      // A Tab key would leave the field.
      for (const piece of line.split(/(\t)/))
        await (piece === "\t" ? page.keyboard.insertText(piece) : page.keyboard.type(piece));
    }
  },
  async pasted(page, text) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await page.keyboard.press("ControlOrMeta+V");
  },
};

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

/** Enters a row of the reference table, and checks what the field read or why it refused. */
async function expectReading(page, [, name, least = 0n, most = Infinity], [, typed, expected], way) {
  const box = boxOf(page, name);
  const message = `${typed} ${way}`;
  // Drawing can lag behind typing, and the last case's answer must not pass for this one's.
  await field(page, name).clear();
  await expect(box).toContainText("Type a number");
  await WAYS[way](page, JSON.parse(typed));

  const refusal = expect(box.getByRole("alert"), message);
  if (expected.startsWith("no error")) return expect(box).toContainText("Type a number");
  if (expected.startsWith("error: ")) {
    const cause = expected.replace("error: ", "");
    return refusal.toContainText(WORDS[cause] ?? cause);
  }
  const values = expected.split(" ").map(BigInt);
  if (values.some((value) => value < least || value > most)) return refusal.toContainText(/must (be|have) from/);
  return expect.poll(() => readIn(box), { message }).toBe(values.join(","));
}

for (const [kind, [first, ...others]] of [
  ["number", [...NUMBER_FIELDS, ...RANGED_FIELDS]],
  ["list", LIST_FIELDS],
]) {
  const rows = reference("inputs").filter(([field]) => field === kind);

  for (const way of Object.keys(WAYS)) {
    test(`a ${kind} field reads every reference input, ${way}`, async ({ page, open }) => {
      test.slow();
      await open(first[0]);
      for (const row of rows) await expectReading(page, first, row, way);
    });
  }

  // All fields of a kind are one component, so the others need only show that they use it, and survive its values.
  for (const other of others) {
    const [link, name] = other;
    test(`${name} on ${link} reads a sample of the reference inputs`, async ({ page, open }) => {
      await open(link);
      const sample = rows.filter(([, typed]) => SAMPLES[kind].includes(JSON.parse(typed)));
      expect(sample).toHaveLength(SAMPLES[kind].length);
      for (const row of sample) await expectReading(page, other, row, "pasted");
    });
  }
}

test("every limit is refused by name, from a field and from a link", async ({ page, open }) => {
  for (const [link, key, name, text, limit] of [
    ["#/step?", "n", "n", "2^16384", "16,384 bits"],
    ["#/step?", "n", "n", "1".repeat(100_001), "100,000 characters"],
    ["#/step?", "n", "n", `${"(".repeat(65)}7${")".repeat(65)}`, "64 levels"],
    ["#/step?", "bases", "bases", "2..1002", "1,000 numbers"],
    ["#/step?seed=1&", "k", "k", "1001", "1 to 1,000"],
    ["#/liars?view=range&", "upto", "N", "10000001", "10,000,000"],
  ]) {
    await open(`${link}${key}=${text}`);
    await expect(boxOf(page, name).getByRole("alert")).toContainText(limit);
    await open(link);
    await field(page, name).fill(text);
    await expect(boxOf(page, name).getByRole("alert")).toContainText(limit);
    await expect(field(page, name)).toHaveValue(text);
  }
});

test("following a link replaces refused text, even with the same value", async ({ page, open }) => {
  await open("#/step?n=561&bases=2");
  await field(page, "n").fill("56l");
  await expect(page.getByRole("alert")).toBeVisible();
  await page.locator("summary", { hasText: "Examples" }).click();
  await page.getByRole("link", { name: "561 fools Fermat" }).first().click();
  await expect(field(page, "n")).toHaveValue("561");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("every list field opens a spreadsheet's column", async ({ page, open }) => {
  for (const [link, name] of LIST_FIELDS) {
    await open(link);
    await openFile(page, name, Buffer.from('\ufeffn\tnote\r\n1105\tsecond\r\n\t\r\n"15,485,863"\t\r\n', "utf16le"));
    await expect.poll(() => readIn(boxOf(page, name))).toBe("1105,15485863");
    await openFile(page, name, Buffer.from("PK\x03\x04"));
    await expect(page.getByRole("alert")).toContainText("not text");
    await expect(field(page, name)).toHaveValue("1105, 15485863");
  }
});

test("a long integer survives the trip out through a CSV and back", async ({ page, open }) => {
  await open("#/race?n=3825123056546413051&tests=fermat&seed=1");
  const saved = await download(page, button(page, "Download CSV"));
  await field(page, "n").fill("9");
  await openFile(page, "n", saved);
  await expect(page.getByRole("alert")).toContainText("several columns");
  await button(page, "“n”").click();
  await expect(page.locator("[data-read]")).toHaveAttribute("data-read", "3825123056546413051");
});
