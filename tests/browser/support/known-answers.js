// The arithmetic's known answers, through the real worker, as a script for any browser.

function power(base, exponent, n) {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === "1" ? base : 1n)) % n;
  return result;
}

/** The squaring chain, by JavaScript's BigInt. */
function chain(n, base) {
  let odd = n - 1n;
  let twos = 0;
  for (; odd % 2n === 0n; odd /= 2n) twos++;
  const values = [power(base, odd, n)];
  while (values.length <= twos) values.push(values.at(-1) ** 2n % n);
  return values.map(String);
}

// From just over a machine word to 4096 bits. Limbs that are all ones carry the most, and powers of 3 look random.
const MODULI = [2n ** 64n + 13n, 2n ** 232n - 3n, 3n ** 647n + 2n, 2n ** 2048n - 3n, 3n ** 2584n + 2n];

export const KNOWN_ANSWERS = [
  ...MODULI.map((n) => ({
    link: `#/step?n=${n}&bases=${n / 7n}&step=end`,
    attribute: "data-b",
    expected: chain(n, n / 7n),
  })),
  // These take two powers at once where the browser can. By PARI/GP's `isprime`, only 2^523 - 1 is composite.
  {
    link: "#/race?n=2^521-1,2^523-1,2^1279-1&tests=miller-rabin&k=7&seed=1",
    attribute: "data-verdict",
    expected: ["probable-prime", "composite", "probable-prime"],
  },
  // From OpenSSL's ChaCha20 and PARI/GP, as in math/generate.rs.
  {
    link: "#/generate?bits=256&seed=1",
    attribute: "data-prime",
    expected: ["102352333450839184833205319759039710801067954508473725283990836991187836732257"],
  },
];

/** Runs inside the page. Going by way of another page removes the last answer. */
export async function readAnswer({ link, attribute }) {
  const until = async (selector) => {
    do await new Promise((resolve) => setTimeout(resolve, 20));
    while (!document.querySelector(selector) || document.querySelector("[aria-busy=true]"));
  };
  location.hash = "#/uses";
  await until(".page-uses");
  location.hash = link;
  await until(`[${attribute}]`);
  return [...document.querySelectorAll(`[${attribute}]`)].map((element) => element.getAttribute(attribute));
}
