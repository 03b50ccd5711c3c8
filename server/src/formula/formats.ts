/** The input formats. The choices of `--from`, the files that a folder stands for and the default answers come from here. */

interface InputFormat {
  readonly extensions: readonly string[];
  /** Which reader takes it. */
  readonly content: string;
  /** The output format in which its users expect a model. */
  readonly answer: string;
  /** Whether `fmt` rewrites it. */
  readonly hasFormatter: boolean;
}

export const inputFormats = {
  bool: { extensions: ['bool'], content: 'formula', answer: 'text', hasFormatter: true },
  dimacs: { extensions: ['cnf', 'dimacs'], content: 'clauses', answer: 'competition', hasFormatter: true },
  dnf: { extensions: ['dnf'], content: 'clauses', answer: 'text', hasFormatter: true },
  '3sat': { extensions: [], content: 'clauses', answer: 'yesno', hasFormatter: true },
  wcnf: { extensions: ['wcnf'], content: 'clauses', answer: 'maxsat', hasFormatter: true },
  uvl: { extensions: ['uvl'], content: 'uvl', answer: 'text', hasFormatter: false },
} as const satisfies Record<string, InputFormat>;

export type Format = keyof typeof inputFormats;
export const formats = Object.keys(inputFormats) as Format[];

export function extensionsOf(isWanted: (format: InputFormat) => boolean): string[] {
  return Object.values<InputFormat>(inputFormats)
    .filter(isWanted)
    .flatMap(({ extensions }) => extensions);
}

export const allExtensions = extensionsOf(() => true);
export const clauseExtensions = extensionsOf(({ content }) => content === 'clauses');
