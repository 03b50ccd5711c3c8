/** Definitions and values that are defined in terms of themselves. */
import { finding, type Findings } from '../../text/diagnostic.js';
import { listed } from '../../text/wording.js';
import { kindOf, Token, tokenSpan } from '../syntax/tokens.js';
import { definitionOf, hasRole, Role, type Names } from './symbols.js';

enum Visit {
  NotYet,
  OnPath,
  Done,
}

export interface Cycles {
  /** The nodes of the statements that close a cycle which nothing can end. */
  readonly endless: Set<number>;
  /** Definitions that use themselves through one with parameters. Every such cycle has one of these. */
  readonly recursive: Set<number>;
}

/** A depth-first search over definitions, which looks at each use that leads back to the path. */
export function findCycles(names: Names, isFlat: Uint8Array, findings: Findings): Cycles {
  const { tokens, symbols } = names;
  const endless = new Set<number>();
  const recursive = new Set<number>();
  const visits = new Array<Visit>(symbols.names.length).fill(Visit.NotYet);
  /** Each step has the number of `let`s and of definitions with parameters on the path before it. */
  const path: { symbol: number; token: number; end: number; lets: number; calls: number }[] = [];
  const counts = { lets: 0, calls: 0 };
  const countsBefore = new Map<number, typeof counts>();
  const enter = (symbol: number): void => {
    const definition = visits[symbol] === Visit.NotYet && definitionOf(names, symbol);
    if (!definition) return;
    const { first, last } = definition.$type === 'Let' ? definition.value : definition.formula;
    visits[symbol] = Visit.OnPath;
    path.push({ symbol, token: first, end: last + 1, ...counts });
    countsBefore.set(symbol, path[path.length - 1]);
    if (definition.$type === 'Let') counts.lets++;
    else if (definition.parameters.length > 0) counts.calls++;
  };
  const report = (symbol: number, token: number): void =>
    findings.addLazily('definition-cycle', () => {
      const cycle = path.slice(path.findIndex((step) => step.symbol === symbol)).map((step) => step.symbol);
      const [name, ...others] = cycle.map((each) => `'${symbols.names[each]}'`);
      const route = others.length > 0 ? `, through ${listed(others)}` : '';
      const advice = adviceOn(
        cycle.map((each) => definitionOf(names, each)),
        isFlat,
      );
      const message = `${name} is defined in terms of itself${route}. ${advice}`;
      return finding('definition-cycle', tokenSpan(tokens, token), message);
    });

  for (let start = 0; start < visits.length; start++) {
    for (enter(start); path.length > 0;) {
      const step = path[path.length - 1];
      if (step.token >= step.end) {
        visits[step.symbol] = Visit.Done;
        Object.assign(counts, { lets: step.lets, calls: step.calls });
        countsBefore.delete(step.symbol);
        path.pop();
        continue;
      }
      const used = symbols.ofToken[step.token++];
      // In a value's place, a quoted name is a symbol.
      const isSymbol =
        kindOf(tokens, step.token - 1) === Token.QuotedName && hasRole(symbols, used, Role.Value);
      if (used < 0 || isSymbol) continue;
      const before = countsBefore.get(used);
      if (!before) enter(used);
      else if (before.lets === counts.lets && before.calls < counts.calls) recursive.add(used);
      else {
        endless.add(names.tree.roots[symbols.definitions[used]]);
        report(used, step.token - 1);
      }
    }
  }
  return { endless, recursive };
}

function adviceOn(cycle: readonly ReturnType<typeof definitionOf>[], isFlat: Uint8Array): string {
  if (cycle.some((step) => step?.$type === 'Let'))
    return 'A value never changes, so give the new one another name.';
  const advice = 'A definition never changes, so give the new one another name.';
  // Suggest `iff` only for flat definitions. In others the name may stand for a value, which `iff` does not take.
  return cycle.every((step) => step && isFlat[step.index])
    ? `${advice} If it is meant as a rule, write 'iff' in place of ':='.`
    : advice;
}
