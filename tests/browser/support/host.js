// A web host that a test can make misbehave, and a folder to deploy to.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { listen, sendFiles } from "../../../scripts/lib/static-server.mjs";
import { DIST, test as base } from "./site.js";

export const HTML = { "content-type": "text/html; charset=utf-8" };
export const versionIn = (folder) => readdirSync(folder).find((name) => name.startsWith("v-"));

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  scratch: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "prime-witness-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },

  /** Serves `folders`, and the HTML in `pages`. A test may replace `answer`, which can fall back on `sendFile`. */
  // eslint-disable-next-line no-empty-pattern -- As above.
  host: async ({}, use) => {
    const host = { folders: { "/primes/": DIST }, pages: {} };
    host.sendFile = (request, response) => {
      const page = host.pages[request.url];
      return page ? response.writeHead(200, HTML).end(page) : sendFiles(host.folders)(request, response);
    };
    host.answer = host.sendFile;
    const server = await listen((request, response) => host.answer(request, response), 0);
    await use(Object.assign(host, server, { site: `${server.origin}/primes/` }));
    server.close();
  },
});

/** What Share gave in the release. Course pages hold it, so it must keep working unchanged. */
export const releasedSnippet = (address) =>
  `<iframe src="${address.replaceAll("&", "&amp;")}" title="Prime Witness" width="100%" height="700" sandbox="allow-scripts allow-downloads allow-forms"></iframe>`;

/** Runs inside a page: whether the service worker has the site's copy. */
export const isKept = () => navigator.serviceWorker.controller?.scriptURL.startsWith(new URL(".", location).href);
