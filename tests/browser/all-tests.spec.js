import { attributes, button, download, expect, field, reference, settled, test, visit } from "./support/site.js";

const row = (page, name) => page.locator(`[data-test="${name}"]`);
const check = (page, text) =>
  page
    .getByLabel("Check a certificate")
    .setInputFiles({ name: "proof.txt", mimeType: "text/plain", buffer: Buffer.from(text) });

test("all 19 tests answer soundly on numbers that trip faulty code", async ({ page, open }) => {
  await open("#/tests?n=9");
  for (const [n, truth] of reference("verdicts").filter(([n]) => n.length <= 8)) {
    await visit(page, `#/tests?n=${n}&seed=1`);
    await expect(page.locator(".lead")).toHaveText(new RegExp(`^${n} is ${truth}`));
    await settled(page);
    const verdicts = await attributes(page, "data-verdict");
    expect(verdicts).toHaveLength(19);
    expect(
      verdicts.filter((verdict) => ![truth, "probable-prime", "not-applicable", "undecided"].includes(verdict)),
      n,
    ).toEqual([]);
  }
});

test("every row opens to its idea and its calculation", async ({ page, open }) => {
  await open("#/tests?n=127&seed=1");
  const expected = {
    "solovay-strassen": "swap",
    aks: "r = 53",
    "lucas-lehmer": "The last value is 0",
    "baillie-psw": "5459",
    recursive: "254,922 of 257,092",
    "miller-grh": "if GRH is true",
  };
  for (const name of await attributes(page, "data-test")) {
    await row(page, name).getByRole("button").first().click();
    await expect(row(page, name).locator(".idea [data-term]").first()).toBeVisible();
    await expect(row(page, name).locator(".working")).toContainText(
      expected[name] ?? /127 is prime|127 probably prime|says nothing/,
    );
  }
});

test("the sieve crosses out one prime's multiples at a time", async ({ page, open }) => {
  await open("#/tests?n=25&open=sieve");
  await button(page, "Start again").click();
  await button(page, "Next prime").click();
  await button(page, "Next prime").click();
  await expect(page.locator(".sieve .now s")).toHaveText(["9", "15", "21"]);
  await button(page, "Play").click();
  await expect(page.locator(".sieve li:not(.struck)")).toHaveText(["2", "3", "5", "7", "11", "13", "17", "19", "23"]);
});

test("Arnault's number fools the fixed bases and falls to base 307", async ({ page, open }) => {
  await open(`#/tests?n=${reference("verdicts").at(-1)[0]}&seed=1&open=miller-grh`, { wait: false });
  await expect(row(page, "fixed-bases")).toContainText("probably prime (wrong)");
  await expect(row(page, "miller-rabin")).toHaveAttribute("data-verdict", "composite");
  await expect(row(page, "miller-grh").locator("tbody tr").last()).toContainText(/^307.*witness$/);
});

test("slow tests end undecided without holding up the rest, and can go on", async ({ page, open }) => {
  await open("#/tests?n=2^127-1", { wait: false });
  await expect(row(page, "lucas-lehmer")).toHaveAttribute("data-verdict", "prime");
  await settled(page);
  await expect(row(page, "aks")).toHaveAttribute("data-verdict", "undecided");
  await row(page, "trial-division").getByRole("button", { name: "Allow" }).click();
  await button(page, "Cancel").click();
  await expect(row(page, "lucas-lehmer")).toHaveAttribute("data-verdict", "prime");
});

test("a downloaded certificate opens again, and an altered one is rejected", async ({ page, open }) => {
  await open("#/tests?n=2027&open=lucas");
  const certificate = String(await download(page, button(page, "Download certificate")));
  await field(page, "n").fill("9");
  await check(page, certificate);
  await expect(page.getByText("proves that 2027 is prime")).toBeVisible();
  await check(page, certificate.replace("lucas 23 2:5 11:5\n", ""));
  await expect(page.getByRole("alert")).toContainText("no line that proves it prime");
});
