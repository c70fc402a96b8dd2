// Turns Trunk's output into the site. Usage: node package.mjs FROM TO
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const [from, to] = process.argv.slice(2);
const files = new Map(readdirSync(from).sort().map((name) => [name, readFileSync(join(from, name))]));

// One hash names the folder that holds every file, so no cache can pair an old worker with a new page.
const hash = createHash("sha256");
files.forEach((bytes) => hash.update(bytes));
const folder = `v-${hash.digest("hex").slice(0, 12)}`;

const page = String(files.get("index.html")).replace(/"(app\.js|boot\.js|inter\.woff2)"/g, `"${folder}/$1"`);
files.delete("index.html");

rmSync(to, { recursive: true, force: true });
mkdirSync(join(to, folder), { recursive: true });
files.forEach((bytes, name) => writeFileSync(join(to, folder, name), bytes));
writeFileSync(join(to, "index.html"), page);
