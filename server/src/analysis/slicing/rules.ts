/**
 * Clauses as the rules that a person would write. Each clause goes into exactly one rule, so if no clause is
 * redundant, no rule is.
 */
import { clauseAt, clauseCount, clausesFrom, type Literal } from '../../cnf/clauses.js';
import { FormulaBuilder } from '../../formula/formula-builder.js';
import { Op, type Formula } from '../../formula/formula.js';
import type { Budget } from '../../solvers/budget.js';
import type { Clause } from '../../solvers/textbook/steps.js';
import { withExclusions } from '../counting/exclusions.js';

/** Literals that are joined by one connective, or of which one is counted. */
interface Side {
  readonly op: Op.And | Op.Or | Op.Xor | Op.AtMost | Op.Exactly;
  readonly literals: readonly Literal[];
}

type Rule = { readonly left: Side } & (
  { readonly op: Op.Implies | Op.Iff; readonly right: Side } | { readonly op?: undefined }
);

const SMALLEST_GROUP = 3;
/** More than this on one side of an implication would make its line hard to read. */
const MOST_MERGED = 6;

const all = (literals: readonly Literal[]): Side => ({ op: Op.And, literals });
const any = (literals: readonly Literal[]): Side => ({ op: Op.Or, literals });
const opposites = (literals: readonly Literal[]): Literal[] => literals.map((literal) => -literal);
const keyOf = (literals: readonly Literal[]): string => literals.toSorted((a, b) => a - b).join();

/** The clauses that are in no rule yet. */
class Unused {
  private readonly clauses: Map<string, Clause>;

  constructor(clauses: readonly Clause[]) {
    this.clauses = new Map(clauses.map((clause) => [keyOf(clause), clause]));
  }

  [Symbol.iterator](): Iterator<Clause> {
    return this.clauses.values();
  }

  /** Takes all of them or none. */
  take(wanted: readonly Clause[]): boolean {
    if (!wanted.every((clause) => this.clauses.has(keyOf(clause)))) return false;
    for (const clause of wanted) this.clauses.delete(keyOf(clause));
    return true;
  }
}

/** `a <-> b or c` and `a <-> b and c`, or `a xor b`. Each is a clause, and a pair for each literal but one. */
function takeDefinition(clause: Clause, unused: Unused): Rule | undefined {
  for (const output of clause.length > 1 ? clause : []) {
    const inputs = clause.filter((literal) => literal !== output);
    if (!unused.take([...inputs.map((input) => [-output, -input]), clause])) continue;
    if (clause.length === 2 && output * inputs[0] > 0)
      return { left: { op: Op.Xor, literals: clause.map(Math.abs) } };
    return {
      left: all([Math.abs(output)]),
      op: Op.Iff,
      right: output < 0 ? any(inputs) : all(opposites(inputs)),
    };
  }
  return undefined;
}

/** The negative literals are the premises. Without a positive one, the last is what they rule out. */
function ruleOf(clause: Clause): Rule {
  const positive = clause.filter((literal) => literal > 0);
  const conclusions = positive.length > 0 ? positive : clause.slice(-1);
  const premises = opposites(clause.filter((literal) => !conclusions.includes(literal)));
  return premises.length === 0
    ? { left: any(clause) }
    : { left: all(premises), op: Op.Implies, right: any(conclusions) };
}

/** Joins the implications that agree on one side and have a single literal on the other. */
function merged(rules: readonly Rule[], side: 'left' | 'right'): Rule[] {
  const open = new Map<string, Literal[]>();
  return rules.flatMap((rule): Rule | [] => {
    if (rule.op !== Op.Implies || rule[side].literals.length > 1) return rule;
    const same = rule[side === 'left' ? 'right' : 'left'];
    const key = `${same.op} ${keyOf(same.literals)}`;
    const literals = open.get(key);
    if (literals && literals.length < MOST_MERGED) {
      literals.push(...rule[side].literals);
      return [];
    }
    const first = [...rule[side].literals];
    open.set(key, first);
    return { ...rule, [side]: side === 'left' ? any(first) : all(first) };
  });
}

function addSide(builder: FormulaBuilder, { op, literals }: Side): number {
  const add = (nodeOp: Op, left: number, right = 0): number => builder.add(nodeOp, left, right, 0, 0);
  const addLiteral = (literal: Literal): number =>
    literal > 0 ? add(Op.Variable, literal) : add(Op.Not, add(Op.Variable, -literal));
  if (op === Op.AtMost || op === Op.Exactly) return add(op, 1, builder.addList(literals.map(addLiteral)));
  return literals
    .slice(1)
    .reduce((joined, literal) => add(op, joined, addLiteral(literal)), addLiteral(literals[0]));
}

/** Facts come first, and the other rules in the order of their variables. */
function placeOf(rule: Rule): number {
  const literals = [...rule.left.literals, ...(rule.op ? rule.right.literals : [])];
  return literals.length === 1
    ? 0
    : literals.reduce((least, literal) => Math.min(least, Math.abs(literal)), Infinity);
}

/** No clause may be empty, or there twice. */
export function asRules(clauses: readonly Clause[], variableCount: number, budget: Budget): Formula {
  const { sums, clauses: left } = withExclusions(
    { variableCount, clauses: clausesFrom(clauses), sums: [] },
    budget,
    SMALLEST_GROUP,
  );
  const unused = new Unused(
    Array.from({ length: clauseCount(left) }, (_, i) => Array.from(clauseAt(left, i))),
  );
  const groups = sums.map(({ literals }): Rule => ({
    left: {
      op: unused.take([literals]) ? Op.Exactly : Op.AtMost,
      literals: literals.toSorted((a, b) => a - b),
    },
  }));
  const definitions = [...unused].flatMap((clause) => {
    budget.tick(clause.length ** 2);
    return takeDefinition(clause, unused) ?? [];
  });
  const implications = merged(merged(Array.from(unused, ruleOf), 'left'), 'right');
  const builder = new FormulaBuilder();
  for (const rule of [...definitions, ...groups, ...implications].sort((a, b) => placeOf(a) - placeOf(b))) {
    const node = addSide(builder, rule.left);
    builder.addConstraint(rule.op ? builder.add(rule.op, node, addSide(builder, rule.right), 0, 0) : node);
  }
  return builder.build();
}
