/** How a solver that Emscripten has built is started: silent, and from bytes that we hand it. */

export type RuntimeOptions = {
  print(): void;
  printErr(): void;
  instantiateWasm?(imports: WebAssembly.Imports, use: (instance: WebAssembly.Instance) => void): void;
};

/** Without the bytes, the package looks for its own copy. */
export async function runtimeOptions(wasm?: BufferSource): Promise<RuntimeOptions> {
  const quiet = { print: () => {}, printErr: () => {} };
  if (!wasm) return quiet;
  const compiled = await WebAssembly.compile(wasm);
  return { ...quiet, instantiateWasm: (imports, use) => use(new WebAssembly.Instance(compiled, imports)) };
}
