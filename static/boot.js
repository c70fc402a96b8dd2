// Starts the app, and tells it where its worker is.
(function () {
  var here = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  document.documentElement.dataset.worker = new URL("worker-boot.js", here).href;
  wasm_bindgen({ module_or_path: new URL("app_bg.wasm", here).href });
})();
