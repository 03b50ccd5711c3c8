/** Tells formulas from lists of clauses by their content. A file's extension only breaks ties. */
import { dialectOf, lineHead, isCommentStart, isHeader } from '../../cnf/dimacs/lines.js';
import { filledLines, isBlank, textOf, type Source } from '../../text/source.js';
import { findMistake } from '../syntax/check.js';
import { hasModellingSyntax } from '../syntax/modelling-signs.js';
import { scan } from '../syntax/scanner.js';
import { splitStatements } from '../syntax/statements.js';

export type Content = 'formula' | 'clauses' | 'uvl' | 'ini';

const LINES_TO_LOOK_AT = 100;
/** How much of a text is parsed to tell whether it is a formula. */
const FORMULA_SAMPLE_LENGTH = 1 << 16;

/** Two numbers side by side, a negative number, or a number that is not a constant. No formula starts so. */
const STARTS_WITH_NUMBERS = /^([-+−–]?\d[\d.]*[\s,]+[-+−–]?\d|([-+−–]\d+|\d{2,}|[2-9])\s*$)/;
const INI_SECTION = /^\[\s*[\w.-]+\s*\]\s*([#;].*)?$/;
const INI_SETTING = /^([\w.$:-]+\s*=(?![=>])|[!.]include)/;

/** `isNamedForClauses` says that the file's name or language is that of DIMACS. */
export function detectContent(source: Source, isNamedForClauses: boolean): Content {
  const lines: string[] = [];
  let hasComments = false;
  /** Whether a line starts with a word such as `cat`, which DIMACS would take for a comment. */
  let hasWordWithC = false;
  let mayBeInComment = false;
  for (const line of filledLines(source)) {
    if (isCommentStart(source.units[line.start])) {
      hasComments = true;
      hasWordWithC ||= line.end > line.start + 1 && !isBlank(source.units[line.start + 1]);
      continue;
    }
    const head = lineHead(source, line);
    mayBeInComment ||= head.includes('/*') && !/^[-\d]/.test(head);
    if (isHeader(head) || (!mayBeInComment && (STARTS_WITH_NUMBERS.test(head) || dialectOf(head)))) {
      if (!isHeader(head) && looksLikeIni(lines, isNamedForClauses)) return 'ini';
      return (lines.length > 0 || hasWordWithC) && isSoundFormula(source) ? 'formula' : 'clauses';
    }
    if (lines.push(head) === LINES_TO_LOOK_AT) break;
  }

  if (looksLikeIni(lines, isNamedForClauses)) return 'ini';
  if (!isNamedForClauses || hasWordWithC || lines.some((line) => !/^[01]\s*$/.test(line))) return 'formula';
  // Only `c` lines, `1` and `0` are left. That is DIMACS, unless the `c` lines parse as formulas, such as `c or d`.
  return hasComments &&
    isSoundFormula(source) &&
    !/^[c01\s]*$/i.test(textOf(source, 0, FORMULA_SAMPLE_LENGTH))
    ? 'formula'
    : 'clauses';
}

function looksLikeIni(lines: readonly string[], isNamedForClauses: boolean): boolean {
  const code = lines.filter((line) => !/^[#;]/.test(line));
  const hasSection = code.some((line) => INI_SECTION.test(line));
  if (isNamedForClauses) return hasSection || INI_SETTING.test(code[0] ?? '');
  return hasSection && code.some((line) => INI_SETTING.test(line));
}

function isSoundFormula(source: Source): boolean {
  const tokens = scan(textOf(source, 0, FORMULA_SAMPLE_LENGTH));
  const statements = splitStatements(tokens);
  if (source.units.length > FORMULA_SAMPLE_LENGTH && statements.length > 1) statements.pop();
  return statements.every(
    (statement) => !findMistake(tokens, statement) || hasModellingSyntax(tokens, statement),
  );
}
