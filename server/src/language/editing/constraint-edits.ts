/** Edits that take constraints out of a file. They return nothing for DNF, which is one constraint, and for UVL. */
import { clauseAt, clauseCount } from '../../cnf/clauses.js';
import { headerText, type ClauseFile } from '../../cnf/dimacs/file.js';
import { weightAsWritten } from '../../cnf/dimacs/weights.js';
import { Op, operandsOf, opOf } from '../../formula/formula.js';
import { constraintSpan, partSpans, type Problem } from '../../formula/problem.js';
import { spelled } from '../../formula/spelling.js';
import { replace, type Edit } from '../../text/diagnostic.js';
import { lastAtMost } from '../../text/int-list.js';
import { isBlank, isLineBreak, lineBreakOf, type Source, type Span } from '../../text/source.js';
import type { FormulaFile } from '../formula-file.js';
import type { InputFile } from '../read.js';
import { isImported, spanOf, statementAround } from '../syntax/nodes.js';
import { commentOutConjunct, commentOutStatement, removal } from './statement-edits.js';

export function commentOutParts(
  problem: Problem,
  file: InputFile,
  parts: readonly number[],
): Edit[] | undefined {
  if (file.format === 'refused' || file.format === 'dnf' || file.format === 'uvl') return undefined;
  if (file.format !== 'bool')
    return withHeader(
      file,
      partSpans(problem, parts).map((span) => commentOutClause(problem.source, file, span)),
    );
  const { text } = file.tokens;
  const spans = partSpans(problem, parts);
  // Removing one instance of a `forall` would need a `where` condition, which only the author can write.
  if (spans.some(({ instance }) => instance)) return undefined;
  // Other files may rely on what is imported.
  if (spans.some(({ start }) => isImported(file, start))) return undefined;
  const isStatement = (span: Span): boolean => {
    const statement = statementAround(file, lastAtMost(file.tokens.starts, span.start));
    const whole = statement && spanOf(file, statement);
    return whole?.start === span.start && whole.end === span.end;
  };
  return spans.flatMap((span) => (isStatement(span) ? commentOutStatement : commentOutConjunct)(text, span));
}

export function removeConstraint(problem: Problem, file: InputFile, constraint: number): Edit[] | undefined {
  if (file.format === 'refused' || file.format === 'dnf' || file.format === 'uvl') return undefined;
  const span = constraintSpan(problem, constraint);
  if (file.format === 'bool') {
    const kept = variablesOnlyIn(file, span);
    return [
      kept.length > 0
        ? replace(span, `var ${kept.map(spelled).join(', ')}`)
        : removal(file.tokens.text, span),
    ];
  }
  const { source } = problem;
  const hasOwnLine = touchesLineEdge(source, span.start - 1, -1) && isLineBreak(source.units[span.end]);
  const end = hasOwnLine ? Math.min(span.end + lineBreakOf(source).length, source.units.length) : span.end;
  return withHeader(file, [
    replace({ ...span, end: isLineBreak(source.units[end - 1]) ? end : span.end }, ''),
  ]);
}

/** The variables that occur only in the constraint at this span. Removing them from the file would change its count. */
function variablesOnlyIn(
  { formula, variables, symbols, variableOf }: FormulaFile,
  { start, end }: Span,
): string[] {
  const { left, starts, roots } = formula;
  const isNeeded = new Uint8Array(left.length);
  for (const root of roots) isNeeded[root] = Number(starts[root] < start || starts[root] >= end);
  const isKept = new Uint8Array(variables.count + 1);
  for (let node = left.length - 1; node >= 0; node--) {
    if (!isNeeded[node]) continue;
    if (opOf(formula, node) === Op.Variable) isKept[left[node]] = 1;
    for (const operand of operandsOf(formula, node)) isNeeded[operand] = 1;
  }
  for (const symbol of symbols.origins.keys()) isKept[variableOf[symbol]] = 1;
  return [...variables.names].flatMap(([variable, name]) => (isKept[variable] ? [] : name));
}

function touchesLineEdge({ units }: Source, offset: number, step: 1 | -1): boolean {
  while (isBlank(units[offset])) offset += step;
  return offset < 0 || offset >= units.length || isLineBreak(units[offset]);
}

function commentOutClause(source: Source, { format, clauses, clauseSpans }: ClauseFile, span: Span): Edit {
  const clause = lastAtMost(clauseSpans.starts, span.start);
  const weight = format === 'wcnf' ? [weightAsWritten(source, span.start)] : [];
  const before = touchesLineEdge(source, span.start - 1, -1) ? '' : lineBreakOf(source);
  const after = touchesLineEdge(source, span.end, 1) ? '' : lineBreakOf(source);
  return replace(span, `${before}c ${[...weight, ...clauseAt(clauses, clause), 0].join(' ')}${after}`);
}

/** Each edit takes out one clause, and the header has to agree. */
function withHeader({ header, clauses, variableCount }: ClauseFile, edits: Edit[]): Edit[] {
  if (!header) return edits;
  return [
    replace(
      header,
      headerText({ ...header, variables: variableCount, clauses: clauseCount(clauses) - edits.length }),
    ),
    ...edits,
  ];
}
