/** Defined by the script that wasm-bindgen generates. It instantiates the module and runs its `main`. */
declare function wasm_bindgen(options: { module_or_path: string | BufferSource }): Promise<unknown>;
