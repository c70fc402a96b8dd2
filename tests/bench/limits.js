// What the page costs at its defaults and at its limits: blocking, refusals and memory.
import { execFileSync } from "node:child_process";
import { VIEWS } from "../browser/support/views.js";
import { figure, median, report } from "./harness.js";

const LARGEST = "2^16383+1";
const AT_THE_LIMITS = [
  "#/step?n=2^16000+1&bases=3&step=end",
  "#/step?n=2^127-1&k=1000&seed=1&step=end",
  "#/step?n=2^127-1&bases=2..1001&step=end",
  "#/liars?n=999999",
  `#/liars?n=${LARGEST}`,
  "#/liars?compare=1000000..1000999",
  "#/liars?view=range&upto=10^7",
  "#/liars?view=draw&draws=1000000&seed=1",
  "#/race?n=1001..2000&tests=fermat,miller-rabin&seed=1",
  `#/race?n=${LARGEST}&k=1000&seed=1`,
  "#/race?view=parallel&n=2^521-1&k=1000&workers=16",
  `#/why?n=${LARGEST}&a=3&bits=16384&k=1000`,
  `#/tests?n=${LARGEST}&k=1000&seed=1&open=fermat,solovay-strassen,miller-rabin,proth,baillie-psw`,
  "#/tests?n=2^127-1&k=1000&seed=1&open=fermat,solovay-strassen,miller-rabin,miller-grh,recursive",
  "#/generate?bits=4096&seed=1&sieve=0",
  "#/rsa?p=2^1279-1&q=2^607-1&e=65537&impostor=2^1023+1",
];
const PAST_THE_LIMITS = [
  "9^9^9",
  "1000000!",
  "9".repeat(100_000),
  "1".repeat(100_001),
  "(".repeat(100_000),
  "1700!+".repeat(16_000),
  "7 ".repeat(50_000),
  "2..1002",
];
/** The text of each row, in files that are filled to a given size. */
const FILE_ROWS = {
  "b-file": (row) => `${row} ${1001 + 14 * row}\n`,
  CSV: (row) => `"Name, number ${row}",${1001 + 2 * row},0.25\r\n`,
  "one line": (row) => `${1001 + 2 * row}, `,
  expressions: () => "1700! + 2^61 - 1\n",
};
/** How long to watch work that would go on for longer. */
const WATCH_MS = 12_000;

export async function limits({ browser, origin }) {
  const system = await browser.newBrowserCDPSession();
  const renderers = async () =>
    (await system.send("SystemInfo.getProcessInfo")).processInfo
      .filter(({ type }) => type === "renderer")
      .map(({ id }) => id);

  /** Follows a link in a fresh tab. Memory is over that of an empty tab. The browser reports only tasks of 50 ms or more. */
  async function watch(link) {
    const others = await renderers();
    const page = await browser.newPage({ serviceWorkers: "block" });
    const resident = async () => {
      const own = (await renderers()).filter((id) => !others.includes(id));
      return (Math.max(...String(execFileSync("ps", ["-o", "rss=", "-p", own.join()])).split("\n")) * 1024) / 1e6;
    };
    await page.goto(`${origin}/app/not-found`);
    const emptyTab = await resident();
    await page.goto(`${origin}/app/#/lessons`);
    await page.locator(".tours").waitFor();
    await page.evaluate((link) => {
      window.longestMs = 0;
      new PerformanceObserver(
        (tasks) => (window.longestMs = Math.max(window.longestMs, ...tasks.getEntries().map((task) => task.duration))),
      ).observe({ type: "longtask" });
      location.hash = link;
    }, link);
    let [megabytes, isBusy] = [0, true];
    for (const end = Date.now() + WATCH_MS; isBusy && Date.now() < end;) {
      await page.waitForTimeout(200);
      megabytes = Math.max(megabytes, (await resident()) - emptyTab);
      isBusy = await page.evaluate(() => !!document.querySelector("[aria-busy=true]"));
    }
    await page.waitForTimeout(200);
    const longestMs = await page.evaluate(() => window.longestMs);
    await page.close();
    return { longestMs, megabytes };
  }

  for (const [links, limitMs, turns] of [
    [VIEWS, 50, 3],
    [AT_THE_LIMITS, 200, 1],
  ]) {
    for (const link of links) {
      const runs = [];
      while (runs.length < turns) runs.push(await watch(link));
      const [longestMs, megabytes] = [
        median(runs.map((run) => run.longestMs)),
        Math.max(...runs.map((run) => run.megabytes)),
      ];
      report(
        link.slice(0, 52),
        `task ${longestMs ? figure(longestMs) : "< 50"} ms, adds ${figure(megabytes)} MB`,
        `≤ ${limitMs} ms`,
        longestMs <= limitMs,
      );
    }
  }

  const page = await browser.newPage({ serviceWorkers: "block" });
  for (const way of ["field", "link"]) {
    const times = [];
    for (const text of PAST_THE_LIMITS) {
      const turns = [];
      while (turns.length < 3) {
        await page.goto("about:blank");
        await page.goto(`${origin}/app/#/step`);
        await page.locator("[data-verdict]").waitFor();
        turns.push(await page.evaluate(refusalMs, [way, text]));
      }
      times.push(median(turns));
    }
    const slowest = Math.max(...times);
    report(
      `slowest refusal, from a ${way}`,
      `${figure(slowest)} ms, for “${PAST_THE_LIMITS[times.indexOf(slowest)].slice(0, 12)}…”`,
      "≤ 100 ms",
      slowest <= 100,
    );
  }

  for (const [name, rowText] of Object.entries(FILE_ROWS)) {
    for (const megabytes of [0.5, 5]) {
      let text = "";
      for (let row = 1; text.length < megabytes * 1e6 - 100; row++) text += rowText(row);
      await page.goto("about:blank");
      await page.goto(`${origin}/app/#/step`);
      await page.locator("[data-verdict]").waitFor();
      const { longestMs, answerMs } = await page.evaluate(timeFile, text);
      report(
        `a file of ${megabytes} MB: ${name}`,
        `task ${longestMs ? figure(longestMs) : "< 50"} ms, answer in ${figure(answerMs)} ms`,
        "≤ 200 ms",
        longestMs <= 200,
      );
    }
  }
  await page.close();
}

/** Runs inside the page. Each of the files ends in an offer or a refusal. */
async function timeFile(text) {
  const pause = () => new Promise((resolve) => setTimeout(resolve, 10));
  const chosen = new DataTransfer();
  chosen.items.add(new File([text], "numbers.txt"));
  await pause();
  let longestMs = 0;
  new PerformanceObserver((tasks) => {
    longestMs = Math.max(longestMs, ...tasks.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
  const started = performance.now();
  const input = document.querySelector(".for-bases input[type=file]");
  input.files = chosen.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
  while (!document.querySelector("[role=alert]")) await pause();
  const answerMs = performance.now() - started;
  await pause();
  return { longestMs, answerMs };
}

/** Runs inside the page, and includes laying out the text. */
async function refusalMs([way, text]) {
  const [field, started] = [document.getElementById("field-bases"), performance.now()];
  if (way === "link") location.hash = `#/step?bases=${encodeURIComponent(text)}`;
  else Object.assign(field, { value: text }).dispatchEvent(new InputEvent("input", { bubbles: true }));
  while (!document.querySelector("[role=alert]")) await new Promise((resolve) => setTimeout(resolve));
  document.body.getBoundingClientRect();
  return performance.now() - started;
}
