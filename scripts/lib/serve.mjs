// Usage: node serve.mjs FOLDER [PORT]
import { serve } from "./static-server.mjs";

const [folder, port] = process.argv.slice(2);
const start = (/** @type {number} */ port) => serve({ "/": folder }, port);
try {
  const { origin } = await (port ? start(Number(port)) : start(8080).catch(() => start(0)));
  console.log(`Prime Witness is at ${origin}/ (Ctrl+C stops it)`);
} catch (error) {
  console.error(`error: cannot serve on port ${port}: ${/** @type {Error} */ (error).message}`);
  process.exitCode = 1;
}
