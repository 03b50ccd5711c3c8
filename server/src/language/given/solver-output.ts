/** A model in numbers: `s` and `v` lines, MiniSat's result file, or bare literals. */
import { finding, type DiagnosticCode } from '../../text/diagnostic.js';
import { fileError, inputError, type SatlensError } from '../../text/errors.js';
import { IntList } from '../../text/int-list.js';
import { limits } from '../../text/limits.js';
import {
  excerptOf,
  filledLines,
  isBlank,
  isDigit,
  textOf,
  type Source,
  type Span,
} from '../../text/source.js';
import { grouped } from '../../text/wording.js';

export interface NumberedModel {
  readonly kind: 'numbers';
  readonly literals: Int32Array;
  /** From comments such as `c 1 rain`, which `solve` writes for a formula. */
  readonly names?: ReadonlyMap<number, string>;
  /** Whether it says that it is a model, as a solver's answer does. */
  readonly claimsModel: boolean;
  /** Whether its format has no closing 0, so that only the number of its values shows that it is cut off. */
  readonly needsEveryValue?: boolean;
}

const STATUS = /^(?:s\s+)?(SAT(?:ISFIABLE)?|OPTIMUM FOUND|UNSAT(?:ISFIABLE)?|UNKNOWN|INDET(?:ERMINATE)?)\s*$/;
const LONGEST_STATUS = 100;
const MINUS = 45;
const PLUS = 43;
const COMMA = 44;
const ZERO = 48;
const LETTER_V = 118;

export const NO_VALUES =
  'The answer has no values. It may be cut off, or the solver was told to print no model.';

/** Why an answer with this status has no model, if it has none. */
export function whyNoModel(status: string): string | undefined {
  if (/^unsat/i.test(status))
    return "The answer is 'unsatisfiable', which is no model. To check that verdict, run 'satlens verify --drat' with the solver's proof, or 'satlens solve --verify'.";
  return /^(unknown|indet)/i.test(status) ? 'The solver gave up, so its answer has no model.' : undefined;
}

export function statusIn(line: string): string | undefined {
  return STATUS.exec(line)?.[1];
}

export function looksLikeSolverOutput(text: string): boolean {
  return /^[ \t]*(?:[-+]?\d|v[ \t]+[-+]?\d|s[ \t]+[A-Z]{3}|c[ \t]+(?!->|(?:and|x?or|implies|iff)\b)[-\w])/m.test(
    text,
  );
}

export function readSolverOutput(source: Source): NumberedModel {
  const names = new Map<number, string>();
  const valueLines: Span[] = [];
  let stray: Span | undefined;
  let hasStatus = false;
  let hasValueLines = false;
  let isMaxSat = false;
  for (const line of filledLines(source)) {
    const { start, end } = line;
    if (source.units[start] === LETTER_V && (start + 1 === end || isBlank(source.units[start + 1]))) {
      hasValueLines = true;
      valueLines.push({ start: start + 1, end });
      continue;
    }
    const head = textOf(source, start, Math.min(end, start + LONGEST_STATUS));
    const status = statusIn(head);
    if (/^[-+]?\d|^-\s*$/.test(head)) valueLines.push(line);
    else if (status) {
      const why = whyNoModel(status);
      if (why) throw errorAt(source, 'invalid-value', line, why);
      hasStatus = true;
      isMaxSat ||= status === 'OPTIMUM FOUND';
    } else if (/^o\s+-?\d/.test(head)) isMaxSat = true;
    else if (/^c(\s|$)/.test(head)) {
      const [, number, name] = /^c (\d+) (.+)$/.exec(textOf(source, start, end)) ?? [];
      if (name) names.set(Number(number), name);
    } else stray ??= line;
  }
  if (valueLines.length === 0) throw fileError(source.name, 'cut-off', NO_VALUES);
  // Solvers print other things around their answer. Anywhere else, such a line may be meant as a value.
  if (stray && !(hasStatus && hasValueLines)) throw notALiteral(source, stray);

  const common = { kind: 'numbers', names, claimsModel: hasStatus } as const;
  const bits = hasValueLines && valueLines.length === 1 && bitsIn(source, valueLines[0], isMaxSat);
  if (bits) return { ...common, literals: bits, needsEveryValue: true };
  const { literals, isClosed } = literalsIn(source, valueLines);
  if (isClosed || !(hasStatus || hasValueLines)) return { ...common, literals };
  if (isMaxSat) return { ...common, literals, needsEveryValue: true };
  const { end } = valueLines[valueLines.length - 1];
  const message =
    "The model does not end with '0', so it looks cut off. Get the whole answer, or add the '0'.";
  throw errorAt(source, 'cut-off', { start: end, end }, message);
}

/** The MaxSAT Evaluation has one digit for each variable. */
function bitsIn(source: Source, { start, end }: Span, isMaxSat: boolean): Int32Array | undefined {
  const word = textOf(source, start, end).trim();
  if (!(isMaxSat ? /^[01]+$/ : /^0[01]+$/).test(word)) return undefined;
  return new Int32Array(word.length).map((_, i) => (word[i] === '1' ? i + 1 : -i - 1));
}

function literalsIn(source: Source, lines: readonly Span[]): { literals: Int32Array; isClosed: boolean } {
  const { units } = source;
  const isGap = (unit: number): boolean => unit === COMMA || isBlank(unit);
  const literals = new IntList();
  let isClosed = false;
  for (const line of lines) {
    for (let end = line.start; end < line.end; end++) {
      if (isGap(units[end])) continue;
      const start = end;
      if (units[end] === MINUS || units[end] === PLUS) end++;
      const firstDigit = end;
      let number = 0;
      while (end < line.end && isDigit(units[end])) number = 10 * number + units[end++] - ZERO;
      if (end === firstDigit || (end < line.end && !isGap(units[end])))
        throw notALiteral(source, { start, end: line.end });
      if (isClosed)
        throw errorAt(
          source,
          'invalid-value',
          { start, end },
          "More follows the model's closing '0'. Keep one model.",
        );
      if (number > limits.variableNumber) {
        const message = `No variable is above ${grouped(limits.variableNumber)}. Check that this file is a model.`;
        throw errorAt(source, 'limit-exceeded', { start, end }, message);
      }
      if (number === 0) isClosed = true;
      else literals.push(units[start] === MINUS ? -number : number);
    }
  }
  return { literals: literals.view(), isClosed };
}

function notALiteral(source: Source, span: Span): SatlensError {
  const text = excerptOf(source, span, 20).trim();
  if (text === '-')
    return errorAt(
      source,
      'cut-off',
      span,
      "The model ends with '-', so it looks cut off. Get the whole answer.",
    );
  return errorAt(source, 'invalid-token', span, `'${text}' is not a literal. Write a model as '1 -2 3 0'.`);
}

function errorAt(source: Source, code: DiagnosticCode, span: Span, message: string): SatlensError {
  return inputError(source, [finding(code, span, message)]);
}
