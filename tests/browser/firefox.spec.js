import { execSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { MAIN_JOB_RESULT, mainJob } from "./support/main-job.js";
import { DIST, expect, test } from "./support/site.js";

// Playwright can drive only its own build of Firefox.
test("Firefox does the main job, from the site and from the single file", async ({ site }) => {
  const executablePath = process.env.FIREFOX ?? String(execSync("command -v firefox-esr || command -v firefox")).trim();
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath });
  try {
    for (const address of [site, String(pathToFileURL(`${DIST}/prime-witness.html`))]) {
      const page = await firefox.newPage();
      await page.goto(address);
      expect(await page.evaluate(mainJob), address).toEqual(MAIN_JOB_RESULT);
    }
  } finally {
    await firefox.close();
  }
});
