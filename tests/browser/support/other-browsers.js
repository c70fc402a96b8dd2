// Firefox and WebKit, behind one small interface. Playwright can drive only its own builds of them.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";

export async function startFirefox() {
  const executablePath = process.env.FIREFOX ?? String(execSync("command -v firefox-esr || command -v firefox")).trim();
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath });
  const page = await firefox.newPage();
  return {
    name: (await firefox.version()).replace("firefox/", "Firefox "),
    goto: (address) => page.goto(address),
    evaluate: (script, argument) => page.evaluate(script, argument),
    evaluateInFrame: (script) => page.frames()[1].evaluate(script),
    close: () => firefox.close(),
  };
}

/** WebKitGTK, which has Safari's engine, through WebDriver on a screen of its own. */
export async function startWebKit() {
  const port = await freePort();
  const command = ["--auto-servernum", "dbus-run-session", "WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`];
  const driver = spawn("xvfb-run", command, {
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
    stdio: "ignore",
    // A process group of its own, so that the screen and the browser end with it.
    detached: true,
  });
  const stopDriver = () => process.kill(-driver.pid);
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };

  try {
    await untilItAnswers(() => send("GET", "/status"));
    const binary =
      process.env.MINIBROWSER ?? String(execSync("ls /usr/lib/*/webkit2gtk-4.*/MiniBrowser")).split("\n")[0];
    const alwaysMatch = {
      "webkitgtk:browserOptions": { binary, args: ["--automation"] },
      timeouts: { script: 120_000 },
    };
    const { sessionId, capabilities } = await send("POST", "/session", { capabilities: { alwaysMatch } });
    const session = `/session/${sessionId}`;
    const evaluate = (script, argument = null) =>
      send("POST", `${session}/execute/sync`, { script: `return (${script})(arguments[0]);`, args: [argument] });
    return {
      name: `WebKit ${capabilities.browserVersion}`,
      goto: (url) => send("POST", `${session}/url`, { url }),
      evaluate,
      evaluateInFrame: async (script) => {
        await send("POST", `${session}/frame`, { id: 0 });
        return evaluate(script).finally(() => send("POST", `${session}/frame`, { id: null }));
      },
      close: () => send("DELETE", session).finally(stopDriver),
    };
  } catch (error) {
    stopDriver();
    throw error;
  }
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function untilItAnswers(ask) {
  for (let triesLeft = 300; ; triesLeft--) {
    try {
      return await ask();
    } catch (error) {
      if (triesLeft === 0) throw error;
      await sleep(100);
    }
  }
}
