/** What a tree of features says. Each fact is a constraint of its own, so that a reason names no more than it needs. */
import type { FormulaBuilder } from '../../formula/formula-builder.js';
import { Op } from '../../formula/formula.js';
import type { Span } from '../../text/source.js';
import type { Features, WrittenGroup } from './features.js';

/** One bound on how many of a group's children are true. */
type Bound = readonly [op: Op.AtLeast | Op.AtMost | Op.Exactly, count: number];

function boundsOf({ fewest, most, children }: WrittenGroup): Bound[] {
  if (fewest === most) return [[Op.Exactly, fewest]];
  return [
    ...(fewest > 0 ? [[Op.AtLeast, fewest] as const] : []),
    ...(most < children.length ? [[Op.AtMost, most] as const] : []),
  ];
}

function demandOf(bounds: readonly Bound[]): string {
  const [[op, count], upper] = bounds;
  if (upper) return `needs ${count} to ${upper[1]}`;
  if (count === 0) return 'allows none';
  const words = {
    [Op.AtLeast]: 'needs at least',
    [Op.AtMost]: 'allows at most',
    [Op.Exactly]: 'needs exactly',
  };
  return `${words[op]} ${count === 1 ? 'one' : count}`;
}

/** Adds the facts in the order of the text, and returns each in words. */
export function addTreeFacts(
  builder: FormulaBuilder,
  { list, groups }: Pick<Features, 'list' | 'groups'>,
): string[] {
  const sentences: string[] = [];
  const nameOf = (variable: number): string => list[variable - 1].name;
  let span: Span = list[0].span;
  const add = (op: Op, left: number, right = 0): number => builder.add(op, left, right, span.start, span.end);
  const feature = (variable: number): number => add(Op.Variable, variable);
  const state = (root: number, sentence: string): void => {
    builder.addConstraint(root);
    sentences.push(sentence);
  };

  const counted = (children: readonly number[], [op, count]: Bound): number =>
    // As a disjunction it is one clause, and needs no counter.
    op === Op.AtLeast && count === 1
      ? children.slice(1).reduce((any, child) => add(Op.Or, any, feature(child)), feature(children[0]))
      : add(op, count, builder.addList(children.map(feature)));

  const stateGroup = (group: WrittenGroup): void => {
    const { kind, parent, children } = group;
    const bounds = boundsOf(group);
    if (kind === 'mandatory' || bounds.length === 0) return;
    span = group.span;
    const condition = feature(parent);
    const demand = bounds.map((bound) => counted(children, bound)).reduce((a, b) => add(Op.And, a, b));
    state(
      add(Op.Implies, condition, demand),
      `${nameOf(parent)} ${demandOf(bounds)} of ${children.map(nameOf).join(', ')}`,
    );
  };

  state(feature(1), `${nameOf(1)} is the root, which every product has`);
  const memberships = groups.flatMap((group) => group.children.map((child) => ({ child, group })));
  for (const { child, group } of memberships.sort((a, b) => a.child - b.child)) {
    const { kind, parent, children } = group;
    if (child === children[0]) stateGroup(group);
    span = list[child - 1].span;
    state(
      add(Op.Implies, feature(child), feature(parent)),
      `${nameOf(child)} needs its parent ${nameOf(parent)}`,
    );
    if (kind === 'mandatory')
      state(
        add(Op.Implies, feature(parent), feature(child)),
        `${nameOf(parent)} needs its mandatory feature ${nameOf(child)}`,
      );
  }
  return sentences;
}
