/** Defined by the script that wasm-bindgen generates. It instantiates the module and runs its `main`. */
declare function wasm_bindgen(options: { module_or_path: string | BufferSource }): Promise<unknown>;

/** For the service worker: the folder of its version, and the files in it. */
declare const FOLDER: string;
declare const FILES: string[];
