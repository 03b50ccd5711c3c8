/**
 * A quantifier whose body is meant to go on over the next lines, where each line is a statement of its own:
 *
 *     forall i in N:
 *       x[i]
 *       y[i]
 */
import { finding, insert, type Edit, type Finding, type Findings } from '../../text/diagnostic.js';
import { isLooserThan } from '../editing/printer.js';
import {
  atToken,
  isWellFormed,
  nodesOfType,
  pathTo,
  spanOf,
  statementAround,
  statementAt,
  type Expression,
  type Located,
  type NodeOf,
  type Statement,
} from '../syntax/nodes.js';
import { Token, type Tokens } from '../syntax/tokens.js';
import { quotedText } from './errors.js';
import { namesOfPattern } from './scopes.js';
import { globalNamed, type Names } from './symbols.js';

export interface Overruns {
  /** The lines that were meant to be in a body. */
  readonly statements: Statement[];
  /** The names that those lines use as if the quantifier bound them, and that are in fact global. */
  readonly symbols: Set<number>;
}

export function findOverruns(names: Names, findings: Findings): Overruns {
  const { symbols, tokens, tree } = names;
  const found: Overruns = { statements: [], symbols: new Set() };
  let lastSeen = -1;
  for (const quantifier of nodesOfType(names, 'Quantifier')) {
    const statement = statementAround(names, quantifier.first);
    // Of the quantifiers that end a statement, look only at the innermost. It comes first, and its body is in the scope
    // of all of them.
    if (statement?.last !== quantifier.last || statement.index === lastSeen) continue;
    lastSeen = statement.index;
    const around = pathTo(names, quantifier).filter((node) => node.$type === 'Quantifier');
    const strays = around.flatMap((each) => globalsNamedLike(names, each));
    const strayIn = ({ first, last }: Located): number =>
      symbols.ofToken.subarray(first, last + 1).findIndex((symbol) => strays.includes(symbol));
    const lines: NodeOf<'Constraint'>[] = [];
    for (let index = statement.index + 1; index < tree.roots.length; index++) {
      const next = statementAt(names, index);
      const followsOnNewLine =
        tokens.startsLine[next.first] && next.first === (lines.at(-1) ?? statement).last + 1;
      if (next.$type !== 'Constraint' || !isWellFormed(names, next) || !followsOnNewLine || strayIn(next) < 0)
        break;
      lines.push(next);
    }
    if (lines.length === 0) continue;
    findings.add(overrunError(names, quantifier, lines, lines[0].first + strayIn(lines[0])));
    found.statements.push(...lines);
    for (const symbol of strays) found.symbols.add(symbol);
  }
  return found;
}

/** Names that nothing declares, and that are spelled as those which the quantifier binds. */
function globalsNamedLike({ symbols }: Names, { binders }: NodeOf<'Quantifier'>): number[] {
  return binders.binders
    .flatMap(({ patterns }) => patterns.flatMap(namesOfPattern))
    .flatMap(({ first }) => globalNamed(symbols, symbols.names[symbols.ofToken[first]]) ?? [])
    .filter((symbol) => symbols.roles[symbol] === 0);
}

/** Makes one conjunction, in parentheses, of formulas that stand on lines of their own. */
export function joiningEdits({ starts, ends }: Tokens, parts: readonly Expression[]): Edit[] {
  return parts.flatMap((part, i) => {
    const [open, close] = isLooserThan(Token.And, part) ? ['(', ')'] : ['', ''];
    const after = close + (i === parts.length - 1 ? ')' : '');
    return [
      insert(starts[part.first], (i === 0 ? '(' : 'and ') + open),
      ...(after ? [insert(ends[part.last], after)] : []),
    ];
  });
}

function overrunError(
  names: Names,
  quantifier: NodeOf<'Quantifier'>,
  lines: readonly NodeOf<'Constraint'>[],
  use: number,
): Finding {
  const edits = joiningEdits(names.tokens, [quantifier.body, ...lines.map(({ formula }) => formula)]);
  const [word, name] = [quantifier.first, use].map((token) => quotedText(names, atToken(token)));
  const message = `The ${word} above ended with its line, so ${name} is not bound here. To go on with it, put its body in parentheses and join the lines with 'and'.`;
  return finding('unknown-name', spanOf(names, atToken(use)), message, {
    fixes: [{ title: `Take these lines into the ${word}`, edits }],
    related: [{ ...spanOf(names, atToken(quantifier.first)), message: `This ${word} binds ${name}.` }],
  });
}
