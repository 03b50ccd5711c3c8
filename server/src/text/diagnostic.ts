import { placeOf, placeText } from './places.js';
import { readable } from './readable.js';
import type { Place, Source, Span } from './source.js';
import { grouped } from './wording.js';

export type Severity = 'error' | 'warning' | 'information' | 'hint';

/** Every diagnostic code with its usual severity. Codes are public: none may be renamed or removed. */
export const severities = {
  // Any input
  'unreadable-file': 'error',
  'binary-data': 'error',
  'not-a-problem': 'error',
  'unsupported-format': 'error',
  'limit-exceeded': 'error',
  // Formulas
  'syntax-error': 'error',
  'unclosed-parenthesis': 'error',
  'wrong-spelling': 'error',
  'reserved-name': 'error',
  'duplicate-definition': 'error',
  'definition-cycle': 'error',
  'possible-typo': 'warning',
  'caret-is-xor': 'information',
  'looks-like-constant': 'information',
  'operator-in-name': 'information',
  'comment-in-name': 'information',
  'unused-definition': 'hint',
  // Values, families and quantifiers
  'wrong-sort': 'error',
  'unknown-name': 'error',
  'name-clash': 'error',
  'wrong-arguments': 'error',
  'invalid-value': 'error',
  'index-out-of-range': 'error',
  'comment-looks-like-operator': 'warning',
  'mixed-set': 'warning',
  'repeated-element': 'warning',
  'implication-in-exists': 'warning',
  'condition-in-count': 'warning',
  'outside-branch': 'warning',
  'date-is-subtraction': 'information',
  'no-instances': 'information',
  // Numbers and choices
  'never-equal': 'warning',
  'undeclared-choice': 'information',
  // Imports and data
  'outside-root': 'error',
  'invalid-data': 'error',
  'unknown-column': 'error',
  'two-spellings': 'warning',
  'total-row': 'warning',
  // Claims
  'claim-fails': 'error',
  'vacuous-claim': 'warning',
  'free-in-claim': 'warning',
  'lone-keyword': 'information',
  // DIMACS, DNF and 3SAT text
  'invalid-token': 'error',
  'invalid-header': 'error',
  'invalid-weight': 'error',
  'invalid-row': 'error',
  'unsupported-dialect': 'error',
  'ambiguous-clauses': 'error',
  'cut-off': 'error',
  'missing-header': 'warning',
  'header-mismatch': 'warning',
  'missing-zero': 'warning',
  'stray-zero': 'warning',
  'ignored-text': 'warning',
  'joined-lines': 'information',
  'beyond-header': 'information',
  'variable-zero': 'information',
  'unused-variable': 'information',
  'doubtful-name': 'information',
  'no-soft-clauses': 'information',
  'empty-soft-clause': 'information',
  'unquoted-name': 'hint',
  'repeated-literal': 'hint',
  'repeated-clause': 'hint',
  'tautological-clause': 'hint',
  // UVL
  'wrong-indentation': 'error',
  // Analyses
  unsatisfiable: 'warning',
  'always-true': 'information',
  'always-false': 'information',
  'dead-value': 'information',
  'dead-feature': 'information',
  'false-optional': 'information',
  undecided: 'information',
  'no-constraints': 'information',
  redundant: 'hint',
  'broken-by-model': 'warning',
} as const satisfies Record<string, Severity>;

export type DiagnosticCode = keyof typeof severities;

export interface Edit extends Span {
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  /** They do not overlap. */
  readonly edits: readonly Edit[];
}

/** A place in a file that is no part of the problem's text, such as a cell. */
export interface FilePlace extends Required<Place> {
  /** The file's path or URI. */
  readonly location: string;
}

export interface Related extends Span {
  readonly message: string;
  readonly elsewhere?: FilePlace;
}

/** Something to tell the user about a span of their text. */
export interface Finding extends Span {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly message: string;
  /** Takes the place of `message` in the editor, where the text may only be unfinished. */
  readonly whileTyping?: string;
  readonly fixes?: readonly Fix[];
  /** How many more of its kind there are after it, which were not kept. */
  readonly omitted?: number;
  readonly related?: readonly Related[];
  /** Where the cause is, if that is in a file which the span only uses. */
  readonly elsewhere?: FilePlace;
}

/** The span of a finding that is about no place in the file. Where a place is required, it is the file's start. */
export const NOWHERE: Span = { start: -1, end: -1 };

export function hasPlace({ start }: Span): boolean {
  return start >= 0;
}

type Extras = Partial<Pick<Finding, 'severity' | 'whileTyping' | 'fixes' | 'related' | 'elsewhere'>>;

export function finding(code: DiagnosticCode, span: Span, message: string, extras?: Extras): Finding {
  return {
    code,
    severity: severities[code],
    start: span.start,
    end: span.end,
    message: readable(message),
    ...extras,
  };
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const ordered = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  const pieces = ordered.map((edit, i) => text.slice(i > 0 ? ordered[i - 1].end : 0, edit.start) + edit.text);
  return pieces.join('') + text.slice(ordered.at(-1)?.end);
}

export function isError({ severity }: { severity: Severity }): boolean {
  return severity === 'error';
}

/** Collects findings. Of a kind that occurs thousands of times it keeps the first few, and a total. */
export class Findings {
  private readonly kept = new Map<DiagnosticCode, Finding[]>();
  private readonly totals = new Map<DiagnosticCode, number>();

  constructor(private readonly mostPerCode = 20) {}

  add(found: Finding): void {
    this.addLazily(found.code, () => found);
  }

  /** For hot loops: `describe` runs only if the finding is kept. */
  addLazily(code: DiagnosticCode, describe: () => Finding): void {
    const total = (this.totals.get(code) ?? 0) + 1;
    this.totals.set(code, total);
    if (total === 1) this.kept.set(code, []);
    if (total <= this.mostPerCode) this.kept.get(code)?.push(describe());
  }

  /** In the order of the text. */
  list(): Finding[] {
    const all = [...this.kept].flatMap(([code, kept]) => {
      const total = this.totals.get(code) ?? 0;
      if (total === kept.length) return kept;
      const last = kept[kept.length - 1];
      const note = `There are ${grouped(total)} of this kind; ${kept.length} are shown.`;
      return kept.with(-1, { ...last, message: `${last.message} ${note}`, omitted: total - kept.length });
    });
    return inTextOrder(all);
  }
}

export function inTextOrder(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => a.start - b.start);
}

/** A finding as the command line and the library report it. Lines and columns count from 1. */
export interface Diagnostic {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

export function toDiagnostic(source: Source, found: Finding): Diagnostic {
  const { start, end, severity, code, message, elsewhere } = found;
  const { file = source.name, line, column } = elsewhere ?? placeOf(source, Math.max(start, 0));
  const { line: endLine, column: endColumn } = elsewhere ?? placeOf(source, Math.max(end, 0));
  const use =
    elsewhere && hasPlace(found)
      ? ` It is used at ${placeText({ file: source.name, ...placeOf(source, start) })}.`
      : '';
  return { file, line, column, endLine, endColumn, severity, code, message: message + use };
}

export function formatDiagnostic({ file, line, column, severity, code, message }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity} ${code}: ${message}`;
}
