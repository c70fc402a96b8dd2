import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./browser/support/chromium.js";

const executablePath = process.env.CHROMIUM_FOR_TESTS ?? chromiumOptions.executablePath;

export default defineConfig({
  testDir: "browser",
  outputDir: "test-results",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: true,
  fullyParallel: true,
  // One more than two cores, because tests also spend time waiting.
  workers: 3,
  reporter: "dot",
  use: { viewport: { width: 1280, height: 720 }, launchOptions: { ...chromiumOptions, executablePath } },
});
