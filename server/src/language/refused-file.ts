import type { Finding } from '../text/diagnostic.js';
import type { Source } from '../text/source.js';

/** A text that was not read, with the reasons as its findings. */
export interface RefusedFile {
  readonly format: 'refused';
  readonly findings: readonly Finding[];
  /** The text that the offsets are in, if it is that of several files. */
  readonly joint?: Source;
}
