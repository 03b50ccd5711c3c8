/** The largest inputs that satlens accepts. docs/reference/formats.md lists them for users. */
export const limits = {
  clauseTextBytes: 2 ** 30,
  formulaTextBytes: 100_000_000,
  variableNumber: 50_000_000,
  nesting: 100_000,
  // For a statement that the grammar parses
  modellingNesting: 100,
  modellingTokens: 300_000,
  /** Of a file that is imported or read, and of all imports together. */
  linkedBytes: 100_000_000,
  linkedFiles: 1000,
  /** Of an answer that is marked. */
  answerBytes: 10_000_000,
  /** The cells and rows of one file. */
  dataItems: 20_000_000,
  uvlTextBytes: 10_000_000,
  uvlTokens: 1_000_000,
  /** Of features and brackets together. */
  uvlNesting: 100,
  /** Of one name, such as `parts.camera.Lens`. */
  uvlNameParts: 1000,
  /** The features that all sums and averages go through together. */
  uvlSummands: 10_000_000,
  // For the expansion of a whole file
  formulaNodes: 50_000_000,
  variables: 10_000_000,
  setElements: 10_000_000,
  listItems: 10_000_000,
  /** The different sets inside one set. Each is an object on the heap. */
  innerSets: 1_000_000,
  /** The size of one tuple, or one element of a set, when it is written out. */
  valueBulk: 100_000,
  valueNesting: 80,
  /** The same for a list or a map. */
  tableBulk: 30_000_000,
  bindingsTried: 200_000_000,
  definitionNesting: 200,
  recursionDepth: 100_000,
  /** The different uses of definitions within one recursion, all of which are kept until it ends. */
  recursiveCalls: 1_000_000,
  /** The entries that one lookup with a variable index can reach. */
  lookupEntries: 1_000_000,
  circuitPlaces: 500,
} as const;

export const tooLarge = {
  clauseText: 'The text is larger than 1 GiB, the limit for DIMACS, DNF and 3SAT text. Split the problem.',
  formulaText: 'The text is larger than 100 MB, the limit for formulas. Split it, or write it as DIMACS.',
  modelText:
    "The text is larger than 100 MB, the limit for a model. Keep only the solver's 's' and 'v' lines.",
  linkedFile:
    'It is larger than 100 MB, the limit for a file that is imported or read. Leave out what is not used.',
  answer: 'It is larger than 10 MB, the limit for an answer. Check that it is the right file.',
  uvlText: 'The text is larger than 10 MB, the limit for UVL. Export it as DIMACS.',
} as const;
