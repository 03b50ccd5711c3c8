/**
 * The textbook's way to a normal form:
 *
 * 1. Remove every connective other than `and`, `or` and `not`.
 * 2. Move the negations inward, until each stands before a variable. This is the negation normal form.
 * 3. For a CNF distribute `or` over `and`, and for a DNF `and` over `or`.
 *
 * Along the way, simplify whenever that is possible. Each step applies one law at one place.
 */
import { Op } from '../../formula/formula.js';
import type { Budget } from '../../solvers/budget.js';
import { countExpansion } from './count-expansion.js';
import {
  absorption,
  complement,
  deMorgan,
  distribution,
  domination,
  doubleNegation,
  equivalence,
  exclusiveOr,
  idempotence,
  identity,
  implication,
  negatedConstant,
  type Application,
  type Law,
  type LawName,
} from './laws.js';
import { compound, flattened, withPart, type Path, type Tree } from './tree.js';

export type NormalForm = 'nnf' | 'cnf' | 'dnf';

interface Stage {
  readonly laws: readonly Law[];
  /** Where to apply them first. Among equals, that is the leftmost place. */
  readonly first: 'innermost' | 'outermost';
}

/** A stage has its turn only while none before it applies anywhere. */
function stagesFor(form: NormalForm, budget: Budget): Stage[] {
  const outer = form === 'dnf' ? Op.Or : Op.And;
  return [
    {
      laws: [negatedConstant, domination, identity, complement, idempotence, absorption],
      first: 'innermost',
    },
    // These laws copy their operands, so an operand is dealt with while there is still only one of it.
    {
      laws: [implication, equivalence(outer), exclusiveOr(outer), countExpansion(outer, budget)],
      first: 'innermost',
    },
    { laws: [doubleNegation, deMorgan], first: 'outermost' },
    { laws: form === 'nnf' ? [] : [distribution(outer)], first: 'innermost' },
  ];
}

interface Match extends Application {
  readonly place: Tree;
  readonly path: Path;
}

function firstMatch(tree: Tree, stage: Stage): Match | undefined {
  const here = (): Match | undefined => {
    const application = firstOf(stage.laws, (law) => law(tree));
    return application && { ...application, place: tree, path: [] };
  };
  const below = (): Match | undefined =>
    firstOf(tree.operands, (operand, i) => {
      const match = firstMatch(operand, stage);
      return match && { ...match, path: [i, ...match.path] };
    });
  if (tree.operands.length === 0) return undefined;
  return stage.first === 'innermost' ? (below() ?? here()) : (here() ?? below());
}

function firstOf<Item, Found>(
  items: readonly Item[],
  find: (item: Item, index: number) => Found | undefined,
): Found | undefined {
  for (let i = 0; i < items.length; i++) {
    const found = find(items[i], i);
    if (found) return found;
  }
  return undefined;
}

export interface TreeStep {
  readonly law: LawName;
  readonly before: Tree;
  /** The parts of `before` that the law was applied to, from left to right. */
  readonly replaced: readonly Path[];
  readonly after: Tree;
  /** The part of `after` that they became. */
  readonly changed: Path;
}

function stepAt(before: Tree, { law, result, pair, place, path }: Match): TreeStep {
  if (!pair || place.operands.length === 2)
    return { law, before, replaced: [path], after: withPart(before, path, result), changed: path };
  const [kept, dropped] = pair;
  const rest = compound(place.op, place.operands.with(kept, result).toSpliced(dropped, 1));
  return {
    law,
    before,
    replaced: pair.toSorted((a, b) => a - b).map((operand) => [...path, operand]),
    after: withPart(before, path, rest),
    changed: [...path, kept < dropped ? kept : kept - 1],
  };
}

/** It ends when no law applies, and then the formula has the form. Throws `TreeTooLarge` if it grows too long. */
export function* stepsTo(form: NormalForm, start: Tree, budget: Budget): Generator<TreeStep, void> {
  const stages = stagesFor(form, budget);
  for (let formula = start; ;) {
    budget.check();
    const match = firstOf(stages, (stage) => firstMatch(formula, stage));
    if (!match) return;
    const step = stepAt(formula, match);
    yield step;
    formula = flattened(step.after);
  }
}
