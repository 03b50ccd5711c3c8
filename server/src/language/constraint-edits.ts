/** Edits that take constraints out of a file of any format. They return nothing for DNF, which is one constraint. */
import { clauseAt, clauseCount } from '../cnf/clauses.js';
import { spanAt, type ClauseFile } from '../cnf/dimacs/file.js';
import { spanOfNode } from '../formula/formula.js';
import { constraintSpan, partNodes, type Problem } from '../formula/problem.js';
import { replace, type Edit } from '../text/diagnostic.js';
import { isBlank, isLineBreak, lineBreakOf, type Source } from '../text/source.js';
import type { InputFile } from './read.js';
import { commentOutConjunct, commentOutStatement, removal } from './statement-edits.js';

export function commentOutParts(
  problem: Problem,
  file: InputFile,
  parts: readonly number[],
): Edit[] | undefined {
  if (file.format === 'refused' || file.format === 'dnf') return undefined;
  if (file.format !== 'bool')
    return withHeader(
      file,
      parts.map((clause) => commentOutClause(problem.source, file, clause)),
    );
  const { formula, tokens } = file;
  const nodes = partNodes(formula);
  const roots = new Set(formula.roots);
  return parts.flatMap((part) =>
    (roots.has(nodes[part]) ? commentOutStatement : commentOutConjunct)(
      tokens.text,
      spanOfNode(formula, nodes[part]),
    ),
  );
}

export function removeConstraint(problem: Problem, file: InputFile, constraint: number): Edit[] | undefined {
  if (file.format === 'refused' || file.format === 'dnf') return undefined;
  const span = constraintSpan(problem, constraint);
  if (file.format === 'bool') return [removal(file.tokens.text, span)];
  const { source } = problem;
  const hasOwnLine = touchesLineEdge(source, span.start - 1, -1) && isLineBreak(source.units[span.end]);
  const end = hasOwnLine ? Math.min(span.end + lineBreakOf(source).length, source.units.length) : span.end;
  return withHeader(file, [
    replace({ ...span, end: isLineBreak(source.units[end - 1]) ? end : span.end }, ''),
  ]);
}

function touchesLineEdge({ units }: Source, offset: number, step: 1 | -1): boolean {
  while (isBlank(units[offset])) offset += step;
  return offset < 0 || offset >= units.length || isLineBreak(units[offset]);
}

function commentOutClause(source: Source, { clauses, clauseSpans }: ClauseFile, clause: number): Edit {
  const span = spanAt(clauseSpans, clause);
  const before = touchesLineEdge(source, span.start - 1, -1) ? '' : lineBreakOf(source);
  const after = touchesLineEdge(source, span.end, 1) ? '' : lineBreakOf(source);
  return replace(span, `${before}c ${[...clauseAt(clauses, clause), 0].join(' ')}${after}`);
}

/** Each edit takes out one clause, and the header has to agree. */
function withHeader({ header, clauses, variableCount }: ClauseFile, edits: Edit[]): Edit[] {
  if (!header) return edits;
  const counts = `${variableCount} ${clauseCount(clauses) - edits.length}`;
  return [replace(header, header.kind === '3sat' ? counts : `p ${header.kind} ${counts}`), ...edits];
}
