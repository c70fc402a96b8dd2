// A plain static file server on loopback. It sends no special headers, as the hosts that the site must run on do not.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".zip": "application/zip",
  ".woff2": "font/woff2",
};

/**
 * @param {Record<string, string>} folders The folder to serve under each path, such as `{ "/": "dist" }`.
 * @param {number} port 0 picks a free one.
 */
export function serve(folders, port) {
  return listen(sendFiles(folders), port);
}

/**
 * @param {Record<string, string>} folders
 * @returns {import("node:http").RequestListener}
 */
export function sendFiles(folders) {
  return async (request, response) => {
    try {
      const path = posix.normalize(decodeURIComponent(String(request.url).split("?")[0]).replaceAll("\\", "/"));
      const prefix = Object.keys(folders).find((prefix) => path.startsWith(prefix));
      if (!prefix) throw new Error("outside every folder");
      const file = join(folders[prefix], path.slice(prefix.length), path.endsWith("/") ? "index.html" : "");
      const body = await readFile(file);
      response.writeHead(200, { "content-type": MEDIA_TYPES[extname(file)] ?? "application/octet-stream" }).end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  };
}

/**
 * @param {import("node:http").RequestListener} answer
 * @param {number} port
 * @returns {Promise<{ origin: string, close: () => void }>}
 */
export function listen(answer, port) {
  const server = createServer(answer);
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ origin: `http://127.0.0.1:${address.port}`, close: () => server.close().closeAllConnections() });
    });
  });
}
