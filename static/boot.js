// Checks the browser and the host, then starts the app or says why it cannot.
// Written in old syntax, so that an old browser can still read it.
//
// scripts/lib/package.mjs also puts this script inside the page. In a sandboxed frame, WebKit runs no other.
/* global unpack */
(function () {
  var TOO_OLD =
    "This browser is too old, or has WebAssembly switched off. " +
    "Prime Witness needs Chrome 111, Firefox 121 or Safari 16.4, or later.";
  var NO_CONNECTION = "Prime Witness could not be downloaded. Check the connection, then reload.";
  var DAMAGED = "This copy of Prime Witness is incomplete or damaged. Get the file again.";
  // The smallest module that has a SIMD type: one function signature returning v128.
  var SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];

  var root = document.documentElement;
  if (root.hasAttribute("data-started")) return;
  root.setAttribute("data-started", "");
  /** What a Content-Security-Policy has refused to fetch, as the name of its rule. @type {Record<string, string>} */
  var refusedBy = {};

  setTheme();
  addMissingSlash();
  document.addEventListener("securitypolicyviolation", function (refusal) {
    if (refusal.disposition === "report") return;
    refusedBy[refusal.blockedURI] = refusal.effectiveDirective;
    if (refusal.effectiveDirective === "worker-src") root.setAttribute("data-workers-forbidden", "");
  });
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
  else start();

  function setTheme() {
    var theme = /[?&]theme=(light|dark)(&|$)/.exec(location.hash);
    var prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
    root.setAttribute("data-theme", theme ? theme[1] : prefersDark ? "dark" : "light");
  }

  // Some hosts serve a folder's page as /primes, where its neighbours would be looked for one level too high.
  // Moving to /primes/ could loop, because some of them redirect that back.
  function addMissingSlash() {
    var isSlashOrFile = /\/(index|[^/]*\.[a-z]+)?$/i.test(location.pathname);
    if (isSlashOrFile || !root.getAttribute("data-folder") || location.protocol === "file:") return;
    if (window.origin === "null") return root.setAttribute("data-single-file", withSlash(root.dataset.singleFile));
    history.replaceState(null, "", withSlash(location.search + location.hash));
  }

  /** @param {string | undefined} rest */
  function withSlash(rest) {
    return location.href.split(/[?#]/)[0] + "/" + rest;
  }

  function start() {
    var hasSimd = typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(SIMD_PROBE));
    if (!hasSimd || !CSS.supports("selector(:has(*))")) return say(TOO_OLD);
    try {
      new WebAssembly.Module(new Uint8Array(SIMD_PROBE));
    } catch (refusal) {
      console.error(refusal);
      return sayForbidden("WebAssembly", "'wasm-unsafe-eval' in script-src");
    }
    say("Loading…");

    var inlineApp = document.getElementById("app-wasm");
    // A sandboxed frame, or a page opened from disk, may not fetch its neighbours. It may move to one.
    var isAlone = window.origin === "null" || location.protocol === "file:";
    if (inlineApp) startSingleFile(String(inlineApp.textContent));
    else if (isAlone && root.dataset.singleFile) moveTo(root.dataset.singleFile);
    else startSite();
  }

  /** @param {string} app */
  function startSingleFile(app) {
    var worker = document.getElementById("worker-script");
    if (!worker || typeof wasm_bindgen !== "function") return say(DAMAGED);
    root.dataset.worker = URL.createObjectURL(new Blob([String(worker.textContent)], { type: "text/javascript" }));
    startApp(app).catch(function () {
      afterRefusals(function () {
        if (refusedBy.data) sayForbidden("reading the app inside this file", "data: in " + refusedBy.data);
        else say(DAMAGED);
      });
    });
  }

  /** @param {string} singleFile */
  function moveTo(singleFile) {
    // Some hosts answer with the front page for any file that they lack.
    if (new URL(singleFile, location.href).pathname === location.pathname) return sayMissing(singleFile);
    location.replace(singleFile + location.hash);
  }

  function startSite() {
    var app = inFolder("app_bg.wasm");
    var glue = document.createElement("script");
    root.dataset.worker = inFolder("worker-boot.js");
    glue.src = inFolder("app.js");
    glue.onload = glue.onerror = function () {
      if (typeof wasm_bindgen !== "function") return explainFailure(glue.src);
      startApp(app).then(keepForOffline, function () {
        explainFailure(app);
      });
    };
    document.head.appendChild(glue);
  }

  /** @param {string} name */
  function inFolder(name) {
    // `trunk serve` has no folder.
    return new URL((root.dataset.folder || ".") + "/" + name, location.href).href;
  }

  /** @param {string} url */
  function startApp(url) {
    // `trunk serve` does not pack the app.
    return wasm_bindgen({ module_or_path: typeof unpack === "function" ? unpack(url) : url });
  }

  // Service workers need HTTPS or localhost, and storage. Without one the site still works online.
  function keepForOffline() {
    if (!root.dataset.serviceWorker) return;
    try {
      var workers = navigator.serviceWorker;
      var reportVersion = function () {
        if (workers.controller) workers.controller.postMessage(root.dataset.folder);
      };
      workers.addEventListener("controllerchange", reportVersion);
      reportVersion();
      workers.register(root.dataset.serviceWorker).catch(String);
    } catch (refusal) {
      console.info("No offline copy:", refusal);
    }
  }

  /**
   * A script that fails gives no cause, so this asks for the file again.
   * @param {string} url
   */
  function explainFailure(url) {
    fetch(url, { cache: "reload" })
      .then(function (answer) {
        // A body that stops early is the connection's fault.
        return answer.blob().then(function () {
          if (answer.ok) say("The file " + url + " did not load. Reload. If that fails, it must be uploaded again.");
          else if (answer.status === 404) sayMissing(url);
          else say("The server answered with error " + answer.status + " for " + url + ".");
        });
      })
      .catch(function () {
        say(NO_CONNECTION);
      })
      .then(function () {
        afterRefusals(function () {
          if (refusedBy[url]) sayForbidden("the app’s own files", "'self' in " + refusedBy[url].replace("-elem", ""));
        });
      });
  }

  /**
   * A policy's refusal may be reported just after the failure that it causes.
   * @param {() => void} explain
   */
  function afterRefusals(explain) {
    setTimeout(explain, 0);
  }

  /** @param {string} file */
  function sayMissing(file) {
    say("The server does not have " + file + ". Reload. If that fails, the whole site must be uploaded again.");
  }

  /**
   * @param {string} what
   * @param {string} permission
   */
  function sayForbidden(what, permission) {
    say("This server’s Content-Security-Policy forbids " + what + ". Its owner must allow " + permission + ".");
  }

  /** @param {string} words */
  function say(words) {
    var message = document.getElementById("boot-message");
    if (message) message.textContent = words;
  }
})();
