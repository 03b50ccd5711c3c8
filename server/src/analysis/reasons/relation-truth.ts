/** Formulas about terms in three-valued logic, judged from the ranges of their operands. */
import {
  firstOf,
  intersection,
  isSubset,
  leastOf,
  mostOf,
  positionIn,
  unionOf,
  type Domain,
} from '../../cnf/domain.js';
import { countedOperands, Op, opOf, tablesOf, type Formula, type RelationOp } from '../../formula/formula.js';
import { reachableEntries } from '../../formula/terms/ranges.js';

/** 1, -1, or 0 if it is not known. */
export type Truth = number;

function truthFrom(isSure: boolean, isRuledOut: boolean): Truth {
  return isSure ? 1 : isRuledOut ? -1 : 0;
}

/** If each operand has one value, the truth is known. */
export function truthOfRelation(
  formula: Formula,
  node: number,
  ranges: readonly Domain[],
  truths: Int8Array,
): Truth {
  const { sets, lookups } = tablesOf(formula);
  const nodes = countedOperands(formula, node);
  const operands = Array.from(nodes, (operand) => ranges[operand]);
  const [a, b] = operands;
  switch (opOf(formula, node) as RelationOp) {
    case Op.Equal:
      return -allDifferent(operands);
    case Op.Unequal:
    case Op.AllDifferent:
      return allDifferent(operands);
    case Op.Less:
      return isLess(a, b);
    case Op.LessOrEqual:
      return -isLess(b, a);
    case Op.Greater:
      return isLess(b, a);
    case Op.GreaterOrEqual:
      return -isLess(a, b);
    case Op.Member: {
      const set = sets[formula.left[node]];
      return truthFrom(isSubset(a, set), intersection(a, set).size === 0);
    }
    case Op.Circuit:
      return isCircuit(lookups[formula.left[node]].keys[0], operands);
    case Op.Select: {
      const entries = reachableEntries(lookups[formula.left[node]].keys, operands).map(
        (at) => truths[nodes[at]],
      );
      return truthFrom(
        entries.every((truth) => truth > 0),
        entries.every((truth) => truth < 0),
      );
    }
  }
}

function isLess(a: Domain, b: Domain): Truth {
  return truthFrom(mostOf(a) < leastOf(b), leastOf(a) >= mostOf(b));
}

/** It fails if two have one and the same value, or if all together have too few. */
function allDifferent(ranges: readonly Domain[]): Truth {
  const settled = ranges.filter(({ size }) => size === 1).map(firstOf);
  if (new Set(settled).size < settled.length) return -1;
  const { size } = unionOf(ranges);
  const apart = ranges.reduce((sum, each) => sum + each.size, 0);
  return truthFrom(size === apart && Number.isSafeInteger(apart), size < ranges.length);
}

/** It also fails if the successors that are settled close a round too early. */
function isCircuit(places: Domain, next: readonly Domain[]): Truth {
  if (allDifferent(next) < 0) return -1;
  for (let start = 0; start < next.length; start++) {
    for (let at = start, steps = 1; next[at].size === 1; steps++) {
      at = positionIn(places, firstOf(next[at]));
      if (at === start) return steps === next.length ? 1 : -1;
    }
  }
  return 0;
}
