/** Places in a text. */

export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

/** A piece of the source, to be shown as a link. */
export interface Quote {
  readonly range: Range;
  readonly text: string;
  /** A DIMACS clause in the names that its file gives. */
  readonly named?: string;
}
