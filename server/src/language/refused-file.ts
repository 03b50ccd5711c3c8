import type { Finding } from '../text/diagnostic.js';

/** A text that was not read, with the reasons as its findings. */
export interface RefusedFile {
  readonly format: 'refused';
  readonly findings: readonly Finding[];
}
