import { button, expect, field, settled, test } from "./support/site.js";

// Seed 1's 256-bit prime, from OpenSSL's ChaCha20 key streams and PARI/GP's isprime.
const PRIME = "102352333450839184833205319759039710801067954508473725283990836991187836732257";

const next = (page, title) => page.getByRole("link", { name: `Next: ${title}` }).click();

test("a seed gives the same prime on any number of workers, sieve or no sieve", async ({ page, open }) => {
  const primes = new Set();
  for (const [workers, sieve] of [
    [1, 1],
    [2, 0],
    [5, 1],
  ]) {
    await page.addInitScript(
      (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value, configurable: true }),
      workers,
    );
    await open(`#/generate?bits=256&seed=1&sieve=${sieve}`);
    await button(page, "Generate").click();
    await expect(page.locator("[data-prime]")).toHaveAttribute("data-prime", PRIME);
    await open(`#/generate?bits=1024&seed=3&sieve=${sieve}`);
    primes.add(await page.locator("[data-prime]").getAttribute("data-prime"));
    await expect(page.locator(".marks .sieved").first()).toHaveCount(sieve);
  }
  expect(primes.size).toBe(1);
});

test("repeating builds a histogram near the prediction", async ({ page, open }) => {
  await open("#/generate?bits=64&seed=1");
  await button(page, "Find 100 more").click();
  await expect(page.locator(".chart figcaption")).toContainText("101 finished");
  const mean = Number((await page.getByText("The average here is").innerText()).match(/is ([\d.]+)\./)[1]);
  expect(Math.abs(mean - 32 * Math.LN2)).toBeLessThan(6);
});

test("the histogram is counted again when the sieve is switched", async ({ page, open }) => {
  // With one round, some of these searches end early on a composite that the sieve would have removed.
  await open("#/generate?bits=10&k=1&seed=1&runs=300&sieve=0");
  const unsieved = await page.getByText("The average here is").innerText();
  await open("#/generate?bits=10&k=1&seed=1&runs=300");
  await expect(page.getByText("The average here is")).not.toHaveText(unsieved);
  await page.getByLabel("divide by small primes first").uncheck();
  await expect(page.getByText("The average here is")).toHaveText(unsieved);
});

test("the textbook key encrypts, signs and is certified", async ({ page, open }) => {
  await open("#/rsa");
  await expect(page.locator("[data-d]")).toHaveAttribute("data-d", "2753");
  await expect(page.locator("[data-cipher]")).toHaveAttribute("data-cipher", "2790");
  await expect(page.locator("#section-1")).toContainText(/mod 3120 = 1.*\(17 × 413\) mod 780 = 1/);
  await next(page, "Encrypt");
  await expect(page.locator("#section-1")).toBeHidden();
  await expect(page.locator(".sent .message:visible")).toHaveText(["N = 3233, e = 17", "C = 2790"]);
  await page.getByText("Encrypt a text").click();
  await field(page, "text").fill("<b>é_{1}</b>");
  await expect(page.locator("[data-decrypted]")).toHaveText("<b>é_{1}</b>");
  await expect(page.locator("[data-signature]")).toHaveAttribute("data-signature", "accepted");
  await next(page, "Sign");
  await field(page, "received").fill("Pay Bob 100");
  await expect(page.locator("[data-signature]")).toHaveAttribute("data-signature", "rejected");
  await expect(page.locator("[data-certificate]")).toHaveAttribute("data-certificate", "accepted");
  await next(page, "Check a key");
  await page.getByLabel("an attacker replaces").check();
  await expect(page.locator("[data-certificate]")).toHaveAttribute("data-certificate", "rejected");
});

test("a link with no section opens the one that its inputs belong to, and stays there", async ({ page, open }) => {
  await open("#/rsa?p=47&q=59&forged=1");
  await expect(page.locator("#section-4")).toBeVisible();
  await page.getByLabel("an attacker replaces").uncheck();
  await expect(page.locator("[data-certificate]")).toHaveAttribute("data-certificate", "accepted");
  await expect(page.locator("#section-4")).toBeVisible();
});

test("generated primes make a working 2048-bit key", async ({ page, open }) => {
  await open("#/rsa");
  await page.getByText("Generate primes").click();
  await button(page, "For a key of 2048 bits").click();
  await expect(field(page, "e")).toHaveValue("65537");
  await expect(page.locator("[data-d]")).not.toHaveAttribute("data-d", "2753");
  await settled(page);
  const [p, q] = await Promise.all(["p", "q"].map(async (name) => BigInt(await field(page, name).inputValue())));
  expect((p * q).toString(2)).toHaveLength(2048);
  expect((BigInt(await page.locator("[data-d]").getAttribute("data-d")) * 65537n) % ((p - 1n) * (q - 1n))).toBe(1n);
});

test("faulty keys and messages are explained", async ({ page, open }) => {
  for (const [inputs, words] of [
    ["q=61", "must differ"],
    ["e=15", "shares the factor 15"],
    ["m=4000", "come back as 767"],
    ["p=2^2048+1", "limit here is 2,048"],
  ]) {
    await open(`#/rsa?${inputs}`);
    await expect(page.getByRole("alert")).toContainText(words);
  }
});

test("a false prime breaks decryption, or if it is Carmichael, the modulus", async ({ page, open }) => {
  await open("#/rsa?section=5");
  await expect(page.locator("#section-5 .lead")).toContainText("40 of 40 messages fail to decrypt");
  await expect(page.locator("#section-5")).not.toContainText("Factors of N");
  await expect(page.locator("#section-6")).toContainText(/13 of 13.*3 of 12.*30 values.*8 values/);
  await page.getByRole("link", { name: "easy to break" }).click();
  await expect(page.locator("#section-5")).toContainText("149491 · 747451 · 34233211");
  await expect(page.locator("#section-5 .lead")).toContainText("still decrypts, but an attacker finds the factors");
  await expect(page.locator("#section-5")).toContainText("not found in 1,000,000 steps");
  await page.getByRole("link", { name: "works by luck" }).click();
  await expect(page.locator("#section-5 .lead")).toContainText("still decrypts, so nothing looks wrong");
});

test("a composite that passes the search is admitted", async ({ page, open }) => {
  await open("#/generate?bits=10&k=1&seed=25");
  await expect(page.locator("[data-prime]")).toHaveAttribute("data-prime", "703");
  await expect(page.locator("main .notice")).toContainText("703 = 19 · 37, so it is not prime");
  await open("#/generate?bits=10&k=20&seed=25");
  await expect(page.locator("[data-prime]")).not.toHaveAttribute("data-prime", "703");
  await expect(page.locator("main .notice")).toHaveCount(0);
});

test("unusual keys get the sentence that is true of them", async ({ page, open }) => {
  for (const [inputs, section, words] of [
    ["p=61&q=53&e=781", 1, "every message encrypts to itself"],
    ["p=11&q=5&e=13&m=10", 2, "10 encrypts to itself"],
    ["p=35&q=53&e=7&received=Pay%20Bob%20221", 3, "Accepted, wrongly: the key does not work"],
    ["impostor=1891", 5, "works with every odd prime q"],
    ["impostor=341", 5, "but another q may give a key that fails"],
  ]) {
    await open(`#/rsa?${inputs}`);
    await expect(page.locator(`#section-${section}`), inputs).toContainText(words);
  }
  await open("#/rsa?p=11&q=5&e=13&m=2");
  await expect(page.locator("main .notice")).toHaveCount(0);
});
