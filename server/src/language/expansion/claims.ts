/** Expands `prove` and `possible` into a formula of their own, so that they change no count, model or CNF. */
import type { Claim, Claims } from '../../formula/claims.js';
import { Op, opOf, type Formula } from '../../formula/formula.js';
import { InstancesBuilder } from '../../formula/instances.js';
import { spelled } from '../../formula/spelling.js';
import { finding, replace } from '../../text/diagnostic.js';
import { typoBetween } from '../../text/spelling-distance.js';
import { quotedText } from '../meaning/errors.js';
import { namesVariable } from '../meaning/sorts.js';
import { occurrencesOf } from '../meaning/symbols.js';
import type { Program } from '../program.js';
import {
  isChainOf,
  isOutside,
  sourceText,
  walk,
  withoutParentheses,
  type Expression,
  type NodeOf,
} from '../syntax/nodes.js';
import { Token, tokenSpan } from '../syntax/tokens.js';
import { addRootsOf, GroupingBuilder } from './constraints.js';
import type { Expander } from './expander.js';
import type { Numbering } from './numbering.js';

export function expandClaims(
  expander: Expander,
  statements: readonly NodeOf<'Claim'>[],
  numbering: Numbering,
  hasConstraints: boolean,
): Claims | undefined {
  const { tokens, symbols } = expander.program;
  if (statements.length === 0) return undefined;
  expander.startFormula();
  const grouping = new GroupingBuilder(expander);
  const instances = new InstancesBuilder();
  for (const statement of statements) {
    grouping.start(statement, true);
    expander.attempt(() => addRootsOf(expander, statement.formula, { instances }));
  }
  const formula = { ...expander.target.build(), grouping: grouping.build() };

  const free = new Map<number, number>();
  numbering.apply(formula, (symbol, error) => {
    if (error) expander.report(error);
    else if (!free.has(symbol)) free.set(symbol, numbering.variables.count + free.size + 1);
    return free.get(symbol) ?? 0;
  });
  // A sequent's premises are the constraints on their names.
  const inPremises = new Set(
    statements
      .flatMap(({ formula }) => (formula.$type === 'Sequent' ? formula.premises : []))
      .flatMap(({ first, last }) => Array.from(symbols.ofToken.subarray(first, last + 1))),
  );
  for (const symbol of hasConstraints ? free.keys() : [])
    if (!inPremises.has(symbol)) warnOfFreeName(expander, numbering, symbol);

  const list = statements.map((statement, index): Claim => {
    const { firstRoots } = formula.grouping;
    const isDecidedByConditions = formula.roots
      .subarray(firstRoots[index], firstRoots[index + 1])
      .every((root) => opOf(formula, root) === Op.Constant);
    const emptyForall = emptyForallIn(expander, statement);
    return {
      kind: statement.keyword === Token.Possible ? 'possible' : 'prove',
      text: sourceText(expander.program, statement.formula),
      span: isOutside(expander.program, tokens.starts[statement.first])
        ? undefined
        : tokenSpan(tokens, statement.first, statement.last),
      emptyForall,
      sides: sidesOf(expander.program, statement.formula, formula, formula.roots[firstRoots[index]]),
      isEmpty: emptyForall !== undefined || (isDecidedByConditions && isGuarded(expander, statement.formula)),
    };
  });
  return {
    list,
    formula,
    instances: instances.build(),
    freeNames: [...free.keys()].map((symbol) => symbols.names[symbol]),
  };
}

/** A sequent becomes `premise and premise … -> conclusion`. It has no sides if a condition dropped one of those. */
function sidesOf(program: Program, sequent: Expression, formula: Formula, root?: number): Claim['sides'] {
  if (sequent.$type !== 'Sequent' || sequent.premises.length === 0 || root === undefined) return undefined;
  const written = [...sequent.premises, sequent.conclusion];
  const nodes = [root];
  for (let op = Op.Implies; nodes.length < written.length; op = Op.And) {
    const rest = nodes[nodes.length - 1];
    if (opOf(formula, rest) !== op) return undefined;
    nodes.splice(-1, 1, formula.right[rest], formula.left[rest]);
  }
  nodes.reverse();
  const isIntact = written.every(({ first, last }, i) => {
    const { start, end } = tokenSpan(program.tokens, first, last);
    return start <= formula.starts[nodes[i]] && formula.ends[nodes[i]] <= end;
  });
  return isIntact
    ? written.map((side, i) => ({ text: sourceText(program, side), node: nodes[i] }))
    : undefined;
}

function emptyForallIn({ program, notes }: Expander, claim: NodeOf<'Claim'>): string | undefined {
  let head: string | undefined;
  walk(claim, (node) => {
    if (node.$type !== 'Quantifier' || node.keyword !== Token.Forall) return;
    // A `forall` that a condition kept from being expanded has no note, and counts as empty too.
    if (!notes.loops.get(node.first)?.instances)
      head ??= quotedText(program, { first: node.first, last: node.binders.last });
  });
  return head;
}

/** Whether it is `… -> F` under its quantifiers, with a variable in it. */
function isGuarded({ program }: Expander, expression: Expression): boolean {
  let inner = withoutParentheses(expression);
  while (inner.$type === 'Quantifier') inner = withoutParentheses(inner.body);
  const hasPremise = inner.$type === 'Sequent' ? inner.premises.length > 0 : isChainOf(Token.Implies, inner);
  return hasPremise && namesVariable(program, inner);
}

function warnOfFreeName(expander: Expander, { variables }: Numbering, symbol: number): void {
  const { tokens, symbols } = expander.program;
  const name = symbols.names[symbol];
  const spans = occurrencesOf(symbols, symbol).map((token) => tokenSpan(tokens, token));
  const meant = [...variables.names.values()].find(
    (other) => other.toLowerCase() === name.toLowerCase() || (other.length > 3 && typoBetween(other, name)),
  );
  const advice =
    meant === undefined ? "If that is meant, declare it with 'var'." : `Did you mean '${meant}'?`;
  const fixes =
    meant === undefined
      ? []
      : [{ title: `Change to '${meant}'`, edits: spans.map((span) => replace(span, spelled(meant))) }];
  const place = spans.find(({ start }) => isOutside(expander.program, start)) ?? spans[0];
  expander.warn(
    finding('free-in-claim', place, `No constraint has '${name}', so it can be true or false. ${advice}`, {
      fixes,
    }),
  );
}
