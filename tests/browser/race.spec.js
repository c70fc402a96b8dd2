import { attributes, button, expect, settled, test } from "./support/site.js";

const cell = (page, name, n) => page.locator(`[data-test="${name}"][data-n="${n}"]`);

test("the default race times three tests on eight numbers", async ({ page, open }) => {
  await open("#/race?seed=1");
  const times = await attributes(page, "data-ms");
  expect(times).toHaveLength(24);
  expect(times.every((ms) => Number(ms) > 0)).toBe(true);
  const primes = [13, 127, 2027, 15485863];
  for (const n of [...primes, 209, 561, 41041, 987654321]) {
    await expect(cell(page, "aks", n)).toHaveAttribute("data-verdict", primes.includes(n) ? "prime" : "composite");
    await expect(cell(page, "miller-rabin", n)).toHaveAttribute("data-verdict", primes.includes(n) ? "probable-prime" : "composite");
  }
  await expect(page.locator(".chart svg")).toContainText("15485863");
});

test("a wrong verdict is marked", async ({ page, open }) => {
  // Seed 1 draws 227 and 122 first, and both are coprime to 561.
  await open("#/race?n=561&tests=fermat,aks&k=2&seed=1", { wait: false });
  await button(page, "Start").click();
  await settled(page);
  await expect(cell(page, "fermat", 561)).toHaveAttribute("data-verdict", "probable-prime");
  await expect(cell(page, "fermat", 561)).toContainText("wrong");
  await expect(cell(page, "aks", 561)).not.toContainText("wrong");
});
