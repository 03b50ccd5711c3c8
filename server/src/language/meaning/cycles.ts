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

/** A depth-first search over definitions. Each use that leads back to the path is reported, and the node of its definition returned. */
export function findCycles(names: Names, isFlat: Uint8Array, findings: Findings): Set<number> {
  const { tokens, symbols } = names;
  const cyclic = new Set<number>();
  const visits = new Array<Visit>(symbols.names.length).fill(Visit.NotYet);
  const path: { symbol: number; token: number; end: number }[] = [];
  const enter = (symbol: number): void => {
    const definition = visits[symbol] === Visit.NotYet && definitionOf(names, symbol);
    if (!definition) return;
    const { first, last } = definition.$type === 'Let' ? definition.value : definition.formula;
    visits[symbol] = Visit.OnPath;
    path.push({ symbol, token: first, end: last + 1 });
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
        path.pop();
        continue;
      }
      const used = symbols.ofToken[step.token++];
      // In a value's place, a quoted name is a symbol.
      const isSymbol =
        kindOf(tokens, step.token - 1) === Token.QuotedName && hasRole(symbols, used, Role.Value);
      if (used < 0 || isSymbol) continue;
      if (visits[used] !== Visit.OnPath) enter(used);
      else {
        cyclic.add(names.tree.roots[symbols.definitions[used]]);
        report(used, step.token - 1);
      }
    }
  }
  return cyclic;
}

function adviceOn(cycle: readonly ReturnType<typeof definitionOf>[], isFlat: Uint8Array): string {
  if (cycle[0]?.$type === 'Let') return 'A value never changes, so give the new one another name.';
  if (cycle.some((step) => step?.$type === 'Definition' && step.parameters.length > 0))
    return "A definition cannot use itself. Declare a family in its place, and state each step, as in 'forall i in 1..n: r[i] iff r[i - 1] or x[i]'.";
  const advice = 'A definition never changes, so give the new one another name.';
  // Suggest `iff` only for flat definitions. In others the name may stand for a value, which `iff` does not take.
  return cycle.every((step) => step && isFlat[step.index])
    ? `${advice} If it is meant as a rule, write 'iff' in place of ':='.`
    : advice;
}
