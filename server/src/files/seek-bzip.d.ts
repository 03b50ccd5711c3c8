declare module 'seek-bzip' {
  interface Input {
    readByte(): number;
    read(buffer: Uint8Array, offset: number, length: number): number;
  }
  const bunzip: {
    /** Reads one stream, to its last byte. */
    decode(input: Input, output: { writeByte(byte: number): void }): void;
  };
  export default bunzip;
}
