import type { LinkedFiles } from '../data/linked-files.js';
import type { EncodingChoice } from '../formula/terms/choosing.js';
import { Budget, reasonIfInterrupted } from '../solvers/budget.js';
import { Findings, inTextOrder, type DiagnosticCode, type Finding } from '../text/diagnostic.js';
import { onceEach } from '../text/once-each.js';
import { factsAt, type Origins, type SourceFile } from '../text/source-map.js';
import { sourceFromText, type Source } from '../text/source.js';
import { expand, type Expansion } from './expansion/expand.js';
import { optionFiles, withoutAddedPlaces, type Additions } from './given/overrides.js';
import { findIndexedNames } from './meaning/indexed-names.js';
import { runLints } from './meaning/lints.js';
import { runModellingLints } from './meaning/modelling-lints.js';
import { checkDefinitions, checkReservedNames } from './meaning/names.js';
import { resolve } from './meaning/resolve.js';
import { hasRole, Role } from './meaning/symbols.js';
import { bracketsAmongFormulas } from './meaning/syntax-errors.js';
import { checkTypos } from './meaning/typos.js';
import { checkUndeclaredChoices } from './meaning/undeclared-choices.js';
import type { Program } from './program.js';
import type { BeforeWork } from './reading-work.js';
import type { Syntax } from './syntax/nodes.js';
import { parse } from './syntax/parse.js';
import { kindOf, Token, tokenSpan, type Tokens } from './syntax/tokens.js';

/** All that is known of a `.bool` text. With errors among the findings, it covers the sound statements. */
export interface FormulaFile extends Program, Omit<Expansion, 'findings'> {
  readonly format: 'bool';
  readonly findings: readonly Finding[];
  /** False if the budget ran out during expansion. The formula is then empty. */
  readonly isExpanded: boolean;
}

export interface FormulaOptions extends Additions {
  /** What the text imports and reads, from linking/link.ts. */
  readonly linked?: LinkedFiles;
  /** If the text is a translation. */
  readonly origins?: Origins;
  /** Further statements, each piece a file of its own. */
  readonly added?: readonly SourceFile[];
  /** Leaves out the constraints before the last piece that is added. */
  readonly onlyLastPiece?: boolean;
  /** Lets the text have names such as `phi0`. Such a problem must not be written out with helpers of its own. */
  readonly allowsHelpers?: boolean;
  /** Called as the expansion starts. */
  readonly budget?: () => Budget;
  readonly beforeWork?: BeforeWork;
  /** Takes the place of the usual choice, so that tests and measurements can try each encoding. */
  readonly encodingOf?: EncodingChoice;
}

/** Reads a `.bool` text. Its faults are among the findings. Only a bad value from outside, or `beforeWork`, makes it throw. */
export function readFormulaFile(
  text: string,
  {
    linked,
    origins,
    added = [],
    onlyLastPiece,
    allowsHelpers,
    budget,
    beforeWork,
    encodingOf,
    ...additions
  }: FormulaOptions = {},
): FormulaFile {
  const { name = 'the main file', location } = linked?.main ?? {};
  const main = { name, location, role: 'main', text, origins } as const;
  const written = [main, ...(linked?.imports ?? []), ...added];
  const files = [...written, ...optionFiles(written, additions)];
  const { program, findings } = resolveFiles(files, linked, beforeWork);
  if (!allowsHelpers) checkReservedNames(program, findings);
  checkDefinitions(program, findings);
  runLints(program, program.symbols, findings);
  runModellingLints(program, findings);
  checkUndeclaredChoices(program, findings);
  checkNamesForTypos(program, findings);

  let expansion: Expansion | undefined;
  const from = onlyLastPiece ? program.files.starts[written.length - 1] : 0;
  reasonIfInterrupted(() => (expansion = expand(program, budget?.() ?? new Budget(), { encodingOf, from })));
  const unexpanded = {
    format: 'bool',
    ...program,
    findings: withoutExplainedTypos(findings.list()),
  } as const;
  const file = withExpansion(
    unexpanded,
    expansion ?? expand({ ...program, isFaulty: program.isFaulty.map(() => 1) }, new Budget()),
  );
  return {
    ...file,
    isExpanded: expansion !== undefined,
    findings: withoutAddedPlaces(program, file.findings),
  };
}

/** The files are scanned again where the tree or the names show that some tokens are others. */
function resolveFiles(
  files: readonly SourceFile[],
  linked?: LinkedFiles,
  beforeWork?: BeforeWork,
): { program: Program; findings: Findings } {
  const resolved = (syntax: Syntax): ReturnType<typeof resolveFiles> => {
    const findings = new Findings();
    return { program: resolve(syntax, findings, linked), findings };
  };
  const syntax = parse(files, beforeWork);
  const indexed = findIndexedNames(syntax);
  let result = resolved(indexed.size > 0 ? parse(files, beforeWork, { indexed }) : syntax);
  const noLists = new Set<number>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const known = noLists.size;
    for (const offset of bracketsAmongFormulas(result.program)) noLists.add(offset);
    if (noLists.size === known) break;
    result = resolved(parse(files, beforeWork, { indexed, noLists }));
  }
  return result;
}

/** A definition that turns out to be no list can show the same of those that use it. Each round reads the whole text. */
const MOST_ROUNDS = 8;

/** Drops a possible typo where another finding explains the same name, or where a typo is reported already. */
function withoutExplainedTypos(findings: readonly Finding[]): Finding[] {
  const explaining: readonly DiagnosticCode[] = [
    'unknown-name',
    'wrong-sort',
    'index-out-of-range',
    'free-in-claim',
    'never-equal',
  ];
  const explained = new Set(
    findings.filter(({ code }) => explaining.includes(code)).map(({ start }) => start),
  );
  return findings.filter(
    ({ code, start }) => code !== 'possible-typo' || (!explained.has(start) && explained.add(start)),
  );
}

export function withExpansion(
  file: Program & Pick<FormulaFile, 'format' | 'findings'>,
  expansion: Expansion,
): FormulaFile {
  return {
    ...file,
    ...expansion,
    isExpanded: true,
    findings: inTextOrder(withoutExplainedTypos([...file.findings, ...expansion.findings])).filter((found) =>
      concernsImporter(file, found),
    ),
  };
}

/** A hint about an imported file, such as a definition that is unused here, is its own business. */
function concernsImporter({ files }: Program, { start, severity }: Finding): boolean {
  const { role, origins } = factsAt(files, start);
  if (origins) return severity === 'error';
  return role !== 'imported' || severity !== 'hint';
}

/** The text that the offsets of a file are in: that of the main file, or of all files if it has several. */
export function jointSource(source: Source, file: Pick<Program, 'files' | 'tokens'>): Source {
  return file.files.files[1]?.role === 'option' ||
    (file.files.starts.length === 1 && !file.files.files[0].origins)
    ? source
    : { name: source.name, units: unitsOf(file.tokens), map: file.files };
}

const unitsOf = onceEach(({ text }: Tokens) => sourceFromText(text, '').units);

function checkNamesForTypos({ tokens, symbols }: Program, findings: Findings): void {
  const { names, counts, firstTokens } = symbols;
  // A symbol that a set lists directly counts as declared there. One inside a tuple is expected to be declared
  // elsewhere.
  const isListedDirectly = (token: number): boolean => {
    let at = token - 1;
    while (kindOf(tokens, at) === Token.Comma && token - at < LONGEST_TUPLE) at -= 2;
    return kindOf(tokens, at) !== Token.Open;
  };
  checkTypos(
    {
      names:
        symbols.locals.length === 0
          ? names
          : names.map((name, symbol) => (hasRole(symbols, symbol, Role.Local) ? '' : name)),
      isFrequent: (symbol) =>
        counts[symbol] > 1 ||
        (symbols.roles[symbol] !== 0 &&
          (symbols.roles[symbol] !== Role.Listed.valueOf() || isListedDirectly(firstTokens[symbol]))),
      isListed: (symbol) => hasRole(symbols, symbol, Role.Listed),
      spanOf: (symbol) => tokenSpan(tokens, firstTokens[symbol]),
    },
    findings,
  );
}

const LONGEST_TUPLE = 20;
