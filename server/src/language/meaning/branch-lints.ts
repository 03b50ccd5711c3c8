/** Lines that are laid out as a branch of an `if`, though each is a constraint of its own and always applies. */
import { finding, type Findings } from '../../text/diagnostic.js';
import type { Program } from '../program.js';
import { isWellFormed, spanOf, statementAt, type Expression, type NodeOf } from '../syntax/nodes.js';
import { columnOf } from '../syntax/tokens.js';
import { joiningEdits } from './overruns.js';

export function checkLastBranch(
  program: Program,
  statement: { readonly index: number; readonly first: number; readonly last: number },
  conditional: NodeOf<'Conditional'>,
  findings: Findings,
): void {
  const { tokens, tree } = program;
  const branch = conditional.alternative ?? conditional.consequent;
  if (branch.last !== statement.last || !tokens.startsLine[branch.first]) return;
  const column = columnOf(tokens, branch.first);
  if (column <= columnOf(tokens, statement.first)) return;
  const parts: Expression[] = [branch];
  for (let index = statement.index + 1; index < tree.roots.length; index++) {
    const next = statementAt(program, index);
    const isAligned = tokens.startsLine[next.first] && columnOf(tokens, next.first) === column;
    if (next.$type !== 'Constraint' || !isWellFormed(program, next) || !isAligned) break;
    parts.push(next.formula);
  }
  if (parts.length === 1) return;
  const message =
    "The 'if' above ended with its line, so this always applies. To go on with the branch, join the lines with 'and'.";
  const fixes = [{ title: 'Take these lines into the branch', edits: joiningEdits(tokens, parts) }];
  findings.add(finding('outside-branch', spanOf(program, parts[1]), message, { fixes }));
}
