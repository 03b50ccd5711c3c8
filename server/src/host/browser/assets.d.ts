/** The build writes this module. Not every bundler can be told to copy a file, but each can bundle a string. */
declare module 'satlens:assets' {
  /** The bundle of a worker. */
  export const worker: string;
  /** `cadical.wasm`, in base64. */
  export const wasm: string;
}

declare module 'satlens:highs' {
  /** `highs.wasm`, in base64. */
  export const wasm: string;
}
