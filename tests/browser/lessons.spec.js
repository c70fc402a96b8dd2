import { PHONE, expect, field, forceDrawingPauses, settled, test } from "./support/site.js";

test("a first visit is offered lesson 1, once", async ({ page, open }) => {
  await open("");
  await expect(page.locator("[data-verdict]")).toBeVisible();
  await page.getByRole("link", { name: "Start lesson 1" }).click();
  await expect(page.getByRole("complementary", { name: "Lesson" })).toContainText(
    "From trial division to Fermat · 1 of",
  );
  await open("");
  await expect(page.getByText("Start lesson 1")).toHaveCount(0);
});

/** Opens a link on a site whose page has these lessons in place of its own. */
async function openWithLessons({ page, open, site }, lessons, link) {
  await page.route(site, async (route) => {
    const html = await (await route.fetch()).text();
    const block = /(?<=<script type="text\/plain" id="lessons">)[^]*?(?=<\/script>)/;
    await route.fulfill({ contentType: "text/html", body: html.replace(block, () => lessons) });
  });
  await open(link);
}

/** Its stops are whole pages, as in a lecturer's own lesson. */
const WHOLE_PAGES = `== own: Own
#/rsa?section=5
A composite in place of a prime.
#/rsa?section=5&impostor=3825123056546413051
A Carmichael number.
#/why?n=65&a=8&section=4
Half the bases.
#/tests?n=2027&open=lucas
A certificate.
#/step?n=561&bases=2&step=18
Here is a 1, and it did not come from −1. That cannot happen modulo a prime.`;

test.use({ serviceWorkers: "block" });

test("two stops at one section both show it, however slowly the page draws", async ({ page, open, site }) => {
  await forceDrawingPauses(page);
  // Each pause is a timer, and must outlast a frame.
  await page.addInitScript(() => {
    const later = window.setTimeout;
    window.setTimeout = (act, delay, ...rest) => later(act, delay || 40, ...rest);
  });
  await openWithLessons({ page, open, site }, WHOLE_PAGES, "#/rsa?section=5&lesson=own&stop=1");
  await expect(page.locator("#section-5")).toBeInViewport();
  await page.keyboard.press("PageDown");
  await expect(page.locator("#section-5 .lead")).toContainText("still decrypts");
  await settled(page);
  await expect(page.locator("#section-5 .lead")).toBeInViewport();
});

test("on a phone, a stop far down a page keeps its caption in view, clear of what it speaks of", async ({
  page,
  open,
  site,
}) => {
  await page.setViewportSize(PHONE);
  for (const [link, part] of [
    ["#/why?n=65&a=8&section=4&lesson=own&stop=3", "#section-4"],
    ["#/tests?n=2027&open=lucas&lesson=own&stop=4", "#test-lucas"],
    ["#/rsa?section=5&lesson=own&stop=1", "#section-5"],
  ]) {
    await openWithLessons({ page, open, site }, WHOLE_PAGES, link);
    await expect(page.locator(part), link).toBeInViewport();
    await expect(page.locator(".lesson"), link).toBeInViewport({ ratio: 0.99 });
    const bar = await page.locator(".lesson").boundingBox();
    await expect
      .poll(async () => (await page.locator(part).boundingBox()).y, link)
      .toBeGreaterThan(bar.y + bar.height - 1);
  }
});

test("on a phone, the node that a stop speaks of is clear of the controls", async ({ page, open, site }) => {
  await page.setViewportSize(PHONE);
  await openWithLessons({ page, open, site }, WHOLE_PAGES, "#/step?n=561&bases=2&step=18&lesson=own&stop=5");
  const node = await page.locator("[data-flowchart=witness] [aria-current=step]").boundingBox();
  expect(node.y + node.height).toBeLessThan((await page.locator(".transport").boundingBox()).y);
});

test("a lecturer's lesson, added to the built page, runs and stays text", async ({ page, open, site }) => {
  await page.route(site, async (route) => {
    const html = await (await route.fetch()).text();
    await route.fulfill({
      contentType: "text/html",
      body: html.replace("== division", "== mine: Mine\n#/liars?n=65\nSix <b>liars</b>.\n== division"),
    });
  });
  await open("#/lessons");
  await page.getByRole("link", { name: "1. Mine" }).click();
  await expect(page.locator(".lesson")).toContainText("Six <b>liars</b>.");
  await expect(page.locator("[data-liars=strong]")).toHaveAttribute("data-count", "6");
});

test("attempts to fool a test are judged", async ({ page, open }) => {
  await open("#/lessons?view=fool");
  const [liar, composite] = [0, 1].map((place) => page.locator("[data-fooled]").nth(place));
  for (const [name, text, ruling, words] of [
    ["your base", "14", liar, "14 is a witness"],
    ["your base", "64", liar, "does not count"],
    ["your base", "18", liar, "You fooled the test!"],
    ["your composite", "2053", composite, "2053 is prime, so it has no liars"],
    ["your composite", "2047", composite, "You fooled the test!"],
    ["bases", "2, 3", composite, "3 is a witness"],
    ["your composite", "1373653", composite, "You fooled the test!"],
  ]) {
    await field(page, name).fill(text);
    await expect(ruling).toContainText(words);
  }
});

test("a skipped base is not said to pass, and a hint fits its test", async ({ page, open }) => {
  await open("#/lessons?view=fool&composite=2047&bases=0,2&test=fermat&n=15&a=4");
  const ruling = page.locator("[data-fooled]").last();
  await expect(ruling).toContainText("passes Fermat’s test with base 2. The test skipped base 0");
  const steps = page.locator("#section-2").getByRole("link", { name: "See what" });
  await expect(steps).toHaveAttribute("href", /n=2047&bases=2&/);
  await expect(page.locator("[data-fooled]").first()).toHaveAttribute("data-fooled", "true");
  await page.getByText("Hint").first().click();
  await expect(page.getByText(/a2 mod n = 1\./)).toBeVisible();
});

test("the practice views use the reader's letters", async ({ page, open }) => {
  const bugs = [1, 2, 3, 4, 5].map((bug) => `bugs&bug=${bug}&line=0`);
  for (const view of ["fool", "worksheet&seed=1", ...bugs]) {
    await open(`#/lessons?view=${view}&notation=xyds`);
    const text = await page.locator("main").evaluate((main) => {
      for (const part of main.querySelectorAll("sub, sup, li, p")) part.before(" ");
      return main.textContent;
    });
    expect(text, view).toMatch(/\bd\b/);
    expect(text, view).not.toMatch(/\b[bmr]\b/);
  }
});

test("each faulty program is run, and parts from the right one", async ({ page, open }) => {
  for (const [bug, line, wrong] of [
    [1, 8, "prime"],
    [2, 7, "composite"],
    [3, 4, "composite"],
    [4, 10, "prime"],
    [5, 2, "composite"],
  ]) {
    await open(`#/lessons?view=bugs&bug=${bug}`);
    await expect(page.locator(".lead")).toContainText(`this program answers “${wrong}”`);
    await page.locator(".program button").first().click();
    await expect(page.getByText("Line 1 is correct")).toBeVisible();
    await expect(page.locator("[data-parting]")).toBeVisible();
    await page
      .locator(".program button")
      .nth(line - 1)
      .click();
    await expect(page.locator(".faulty")).toHaveCount(1);
  }
  await field(page, "n").fill("101");
  await expect(page.getByText("exactly the same")).toBeVisible();
});

test("a worksheet's key is right, and each prints on one page of A4 or Letter", async ({ page, open }) => {
  await open("#/lessons?view=worksheet&seed=1");
  for (const answer of await page.locator(".worked li").allInnerTexts()) {
    const [n, a] = answer
      .match(/n = (\d+), a = (\d+)/)
      .slice(1)
      .map(BigInt);
    const exponents = [n - 1n];
    while (exponents[0] % 2n === 0n) exponents.unshift(exponents[0] / 2n);
    const chain = exponents.map((exponent) => a ** exponent % n);
    expect(answer.replace(/\s≡\s−1/g, "").replace(/\s/g, " ")).toContain(chain.join(" → "));
    expect(answer.includes("passes")).toBe(chain[0] === 1n || chain.slice(0, -1).includes(n - 1n));
  }
  await expect(page.locator(".worked li")).toHaveCount(8);
  for (const format of ["A4", "Letter"])
    expect(String(await page.pdf({ format })).match(/\/Type \/Page\b/g), format).toHaveLength(2);
});
