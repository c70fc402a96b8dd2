// WebKit has no relaxed SIMD, so it also shows that the app and the plain worker contain none.
import { pathToFileURL } from "node:url";
import { releasedSnippet, test } from "./support/host.js";
import { KNOWN_ANSWERS, readAnswer } from "./support/known-answers.js";
import { MAIN_JOB_RESULT, mainJob } from "./support/main-job.js";
import { startFirefox, startWebKit } from "./support/other-browsers.js";
import { DIST, expect } from "./support/site.js";

/** The first view of each page. The race is cut down, since timing takes seconds. */
const PAGES = ["step", "liars", "race?n=561&tests=fermat", "why", "tests", "generate", "rsa", "uses", "lessons"];

/** Runs inside a page that frames the site: the widths at which one of the site's pages scrolls sideways. */
async function widthsThatScroll(link) {
  const frame = document.querySelector("iframe");
  const find = (selector) => frame.contentDocument.querySelector(selector);
  const nextFrames = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  const scrolls = () => find("html").scrollWidth > find("html").clientWidth;
  frame.contentWindow.location.hash = `#/${link}`;
  do await nextFrames();
  while (!find(`.page-${link.split("?")[0]}`) || find("[aria-busy=true]"));
  const widths = [];
  for (const width of [390, 1280]) {
    frame.width = width;
    // Figures follow a change of size some frames later.
    await nextFrames();
    for (let tries = 0; tries < 20 && scrolls(); tries++) await nextFrames();
    if (scrolls()) widths.push(width);
  }
  return widths;
}

/** Runs inside the page: the widths at which a full stop or comma is parted from its defined word. */
function strandedMarks() {
  const term = [...document.querySelectorAll(".lead [data-term]")].findLast((term) =>
    /^[.,]/.test(term.nextSibling?.nodeValue),
  );
  if (!term) return "no such sentence yet";
  const mark = new Range();
  mark.setStart(term.nextSibling, 0);
  mark.setEnd(term.nextSibling, 1);
  const widths = Array.from({ length: 200 }, (_, index) => 200 + 2 * index);
  return widths.filter((width) => {
    term.closest(".lead").style.width = `${width}px`;
    return mark.getBoundingClientRect().left < term.getBoundingClientRect().left;
  });
}

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test.describe(name, () => {
    // In order, so that they share one browser.
    test.describe.configure({ mode: "default" });
    let browser;
    test.beforeAll(async () => (browser = await start()));
    test.afterAll(() => browser?.close());

    test("does the main job", async ({ site }) => {
      await browser.goto(site);
      expect(await browser.evaluate(mainJob)).toEqual(MAIN_JOB_RESULT);
    });

    test("underlines the words that have a definition", async ({ site }) => {
      await browser.goto(`${site}#/why`);
      const underline = () => {
        const term = document.querySelector("[data-term]");
        return term && `${getComputedStyle(term).textDecorationStyle} ${getComputedStyle(term).textDecorationLine}`;
      };
      await expect.poll(() => browser.evaluate(underline)).toBe("dotted underline");
    });

    test("starts no line with the mark that follows a defined word", async ({ site }) => {
      await browser.goto(`${site}#/liars`);
      await expect.poll(() => browser.evaluate(strandedMarks)).toEqual([]);
    });

    test("gets the arithmetic's known answers", async ({ site }) => {
      await browser.goto(`${site}#/uses`);
      for (const known of KNOWN_ANSWERS)
        expect(await browser.evaluate(readAnswer, known), known.link).toEqual(known.expected);
    });

    test("runs the single file from disk", async () => {
      await browser.goto(String(pathToFileURL(`${DIST}/prime-witness.html`)));
      expect(await browser.evaluate(mainJob)).toEqual(MAIN_JOB_RESULT);
    });

    test("runs the released embed code over HTTP", async ({ site, host }) => {
      host.pages["/course.html"] = releasedSnippet(`${site}#/step?n=561&bases=2&step=end&embed=1`);
      await browser.goto(`${host.origin}/course.html`);
      const readChain = () => [...document.querySelectorAll("[data-b]")].map((cell) => cell.dataset.b);
      // The frame moves to the single file, which ends any script that is running in it.
      await expect.poll(() => browser.evaluateInFrame(readChain).catch(String)).toEqual(MAIN_JOB_RESULT.chain);
    });

    test("scrolls no page sideways", async ({ host }) => {
      // A frame, because a desktop window cannot be as narrow as a phone.
      host.pages["/frame.html"] = `<iframe src="${host.site}#/uses" width="1280" height="720"></iframe>`;
      await browser.goto(`${host.origin}/frame.html`);
      for (const link of PAGES) expect(await browser.evaluate(widthsThatScroll, link), link).toEqual([]);
    });
  });
}
