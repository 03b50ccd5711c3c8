/** All that differs between Node and a browser. `#host` is the one that the bundle is built for. */
import type { SolverProgram } from '../solvers/program.js';
import type { Solver } from '../solvers/solver.js';
import type { Output } from '../text/byte-writer.js';

export type WasmName = 'cadical.wasm' | 'highs.wasm';

/** In a browser, the client's first message to the server: the bundle of its workers, and `cadical.wasm`. */
export interface WebAssets {
  readonly worker: Uint8Array<ArrayBuffer>;
  readonly wasm: Uint8Array<ArrayBuffer>;
  /** It answers a message with the bytes of `highs.wasm`, or with `null`. Most problems never need them. */
  readonly highs?: MessagePort;
}

export interface Host {
  readonly startWorker: StartWorker;
  /** Is called in a worker. */
  joinPool(onMessage: (message: unknown) => void): Workplace;
  newFlag(): Flag;
  /** A timer that keeps no process alive, and that fires only after the messages that are already queued. */
  startTimer(milliseconds: number, onTime: () => void): Disposable;
  /**
   * Unpacks at least one gzip member, and returns the number of packed bytes that it read. It stops if `take` throws.
   */
  gunzip(packed: Uint8Array, take: (chunk: Uint8Array) => void): number | Promise<number>;
  /** Maps a stack trace to the source files, as far as source maps are available. */
  inSources(stack: string): string;
  /** Tells the author of a program that uses the library. */
  warn(message: string, facts: { readonly code: string; readonly detail?: string }): void;
  /** A browser has neither a disk nor programs. */
  readonly disk?: Disk;
  readonly programs?: Programs;
}

export type StartWorker = (
  onMessage: (message: unknown) => void,
  onDeath: (error: Error) => void,
) => HostWorker;

export interface HostWorker {
  post(message: unknown): void;
  /** Whether the process waits for this worker. At first it does not. */
  keepAlive(isAwaited: boolean): void;
  terminate(): void;
}

/** The host as seen from inside a worker. */
export interface Workplace {
  post(message: unknown): void;
  wasm(name: WasmName): Promise<BufferSource>;
  /** Tells whether the flag with this token is raised. It is cheap enough for an inner loop. */
  watch(token: unknown): () => boolean;
  /** The worker's memory outside CaDiCaL's heap, or 0 if the host cannot tell. */
  heldBytes(): number;
}

/** A cancellation flag, which a worker can see while it is too busy to receive messages. */
export interface Flag {
  readonly token: unknown;
  /** Every flag must be raised in the end, since that frees it. */
  raise(): void;
}

export const UNPACKED_CHUNK_BYTES = 1 << 20;

/** How much of its start tells the format of a text. */
export const START_BYTES = 1 << 16;

/** Throws if a text with this start must not have this size. */
export type SizeCheck = (start: () => Uint8Array, size: number) => void;

/** `0` is standard input, which a shell may have connected to a file. */
export type InputPath = string | 0;

export interface DiskFile {
  /** Absolute, and as the path names it. */
  readonly path: string;
  readonly realPath: string;
  readonly size: number;
  /** It changes when the file does. */
  readonly stamp: string;
}

/** A pipe and a socket count as devices. */
export type EntryKind = 'file' | 'folder' | 'link' | 'device';

export interface Disk {
  /** Checks the size before it holds the bytes. A failure's message ends the sentence "It cannot be read:". */
  read(path: InputPath, check: SizeCheck): Promise<Uint8Array>;
  /**
   * Where a path leads from a folder, with all links followed. Nothing if that is outside the roots. A failure's
   * message is like that of `read`.
   */
  locate(path: string, folder: string, roots: readonly string[]): DiskFile | undefined;
  /** What a path names, without following it if it is a link. A failure's message is like that of `read`. */
  kindOf(path: string): Promise<EntryKind>;
  /** The path of a `file:` URL. */
  pathOf(url: string | URL): string;
  /** The names in a folder. That of a folder ends in `/`. */
  list(folder: string): Promise<string[]>;
  /** For a file that may not fit in memory. A failure's message is like that of `read`. */
  readChunks(path: InputPath): AsyncIterable<Uint8Array>;
  /** Writes a file whole or not at all, and refuses to write over one of the inputs. */
  write(path: string, output: Output, inputs?: readonly InputPath[]): Promise<void>;
  /** A path that is new each time, in a folder that lasts as long as the process. */
  scratchPath(name: string): string;
  /** A path that is new each time. Its file is removed when it is disposed of. */
  scratchFile(name: string): Disposable & { readonly path: string };
}

export interface Programs {
  isInstalled(program: SolverProgram): boolean;
  solverFor(program: SolverProgram): Promise<Solver>;
}
