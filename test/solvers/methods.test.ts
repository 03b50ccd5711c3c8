/** Each step of a method is checked as a teacher would, from the trace's JSON alone. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, prove, render, solve } from '../../server/src/index.js';
import { anyFile, assignments } from '../support/formulas.js';
import { property } from '../support/property.js';

const letters = [...'abcdef'];
const negated = (literal) => (literal.startsWith('!') ? literal.slice(1) : `!${literal}`);
const nameOf = (literal) => literal.replace('!', '');
const asSet = (clause) => [...new Set(clause)].sort();
const textOf = (clauses) => clauses.map((clause) => clause.join(' | ')).join('\n');
const anyClause = fc
  .shuffledSubarray(letters, { minLength: 2, maxLength: 3 })
  .chain((names) => fc.tuple(...names.map((name) => fc.constantFrom(name, `!${name}`))));
const anyClauses = fc.array(anyClause, { minLength: 10, maxLength: 24 });
const holds = (clause, values) =>
  clause.some((literal) => values[nameOf(literal)] !== literal.startsWith('!'));
const isSatisfiable = (clauses) =>
  [...assignments(letters)].some((values) => clauses.every((clause) => holds(clause, values)));
const traced = (text, solver, options) => solve(parse(text), { solver, trace: true, ...options });

function resolvent(one, other, pivot) {
  const literal = one.find((each) => nameOf(each) === pivot);
  expect(other).toContain(negated(literal));
  return asSet([...one, ...other].filter((each) => nameOf(each) !== pivot));
}

property(
  'a refutation has only resolvents of given clauses, and nothing that is not used',
  [anyClauses],
  async (clauses) => {
    const { status, steps } = await traced(textOf(clauses), 'resolution');
    expect(status).toBe(isSatisfiable(clauses) ? 'sat' : 'unsat');
    if (status === 'sat') return;
    const lines = steps.filter(({ kind }) => kind === 'premise' || kind === 'resolvent');
    const known = new Map();
    for (const { number, clause, parents, pivot } of lines) {
      if (parents) expect(asSet(clause)).toEqual(resolvent(...parents.map((each) => known.get(each)), pivot));
      else expect(clauses.map(asSet)).toContainEqual(asSet(clause));
      known.set(number, clause);
    }
    const used = new Set(lines.flatMap(({ parents = [] }) => parents));
    expect(lines.filter(({ number }) => !used.has(number)).map(({ clause }) => clause)).toEqual([[]]);
  },
  80,
);

property(
  'cdcl propagates only units, learns at the first UIP, and jumps to the second highest level',
  [anyClauses, fc.shuffledSubarray(letters, { minLength: 6 }), fc.boolean()],
  async (clauses, shuffled, phase) => {
    const order = shuffled.filter((name) => clauses.flat().map(nameOf).includes(name));
    const { status, steps, learned } = await traced(textOf(clauses), 'cdcl', { order, phase });
    expect(status).toBe(isSatisfiable(clauses) ? 'sat' : 'unsat');
    const known = clauses.map(asSet);
    let trail = [];
    let conflict;
    const isFalse = (literal) => trail.some((each) => each.literal === negated(literal));
    const levelOf = (literal) => trail.find((each) => each.literal === negated(literal)).level;
    for (const step of steps) {
      const { kind, literal, clause, level } = step;
      if (kind === 'decide') {
        const isSet = (name) => isFalse(name) || isFalse(`!${name}`);
        const isWaiting = (each) =>
          each.filter((other) => !isFalse(other)).length < 2 && !each.map(negated).some(isFalse);
        expect(known.filter(isWaiting)).toEqual([]);
        const next = order.find((name) => !isSet(name));
        expect(literal).toBe(phase ? next : `!${next}`);
      }
      if (kind === 'propagate' || kind === 'conflict') {
        expect(known).toContainEqual(asSet(clause));
        expect(clause.filter((each) => !isFalse(each))).toEqual(literal ? [literal] : []);
      }
      if (kind === 'decide' || kind === 'propagate') trail.push(step);
      if (kind === 'conflict') conflict = clause;
      if (kind === 'learn') {
        const highest = trail.at(-1).level;
        for (const { literal: latest, clause: reason } of trail.toReversed()) {
          if (conflict.filter((each) => levelOf(each) === highest).length === 1) break;
          if (conflict.includes(negated(latest))) conflict = resolvent(conflict, reason, nameOf(latest));
        }
        expect(asSet(clause)).toEqual(asSet(conflict));
        known.push(asSet(clause));
      }
      if (kind === 'backjump') {
        expect(level).toBe(known.at(-1).map(levelOf).sort().at(-2) ?? 0);
        trail = trail.filter((each) => each.level <= level);
      }
    }
    expect(learned.map(asSet)).toEqual(known.slice(clauses.length));
  },
  120,
);

const areEquivalent = async (one, other) =>
  (await solve(parse(`(${one}) xor (${other})`), { solver: 'dpll' })).status === 'unsat';
const allOf = (lines) => lines.map(({ formula }) => `(${formula})`).join(' and ');
const { formula: anyPlain } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('p', 'q', 'r'),
    tie('formula').map((inner) => `not ${inner}`),
    fc
      .tuple(tie('formula'), fc.constantFrom('and', 'or', '->', '<->', 'xor'), tie('formula'))
      .map((parts) => `(${parts.join(' ')})`),
  ),
}));

property(
  'each rule of a tableau keeps the meaning of its line, and a branch closes on a contradiction',
  [anyPlain, anyPlain],
  async (one, other) => {
    const { steps } = await traced(`${one}\n${other}`, 'tableau');
    const formulas = new Map(steps.flatMap(({ lines = [] }) => lines.map((line) => [line.number, line])));
    const lefts = [];
    for (const { kind, from, lines, pair, text } of steps) {
      const line = formulas.get(from)?.formula;
      if (kind === 'extend') expect(await areEquivalent(line, allOf(lines))).toBe(true);
      if (kind === 'split' && text.includes('left branch')) lefts.push(lines);
      else if (kind === 'split')
        expect(await areEquivalent(line, `${allOf(lefts.pop())} or ${allOf(lines)}`)).toBe(true);
      if (kind === 'close')
        expect(await areEquivalent(allOf(pair.map((number) => formulas.get(number))), 'false')).toBe(true);
    }
    expect(lefts.length === 0 || steps.some(({ kind }) => kind === 'open')).toBe(true);
  },
  60,
);

property(
  'the direct clauses give each method the answer of the built-in solver',
  [anyFile, fc.constantFrom('dpll', 'cdcl', 'davis-putnam', 'resolution')],
  async ({ text }, solver) =>
    expect((await solve(parse(text), { solver, encoding: 'direct' })).status).toBe(
      (await solve(parse(text))).status,
    ),
  60,
);

test('an order and a phase set the decisions of dpll', async () => {
  const decisions = async (options) =>
    (await traced('z xor b xor a', 'dpll', { encoding: 'direct', ...options })).steps
      .filter(({ kind }) => kind === 'decide')
      .map(({ literal }) => literal);
  expect(await decisions({ order: 'text' })).toEqual(['z', 'b']);
  expect(await decisions({ order: 'alphabetical', phase: false })).toEqual(['!a', '!b']);
  expect(await decisions({ order: ['b'] })).toEqual(['b', 'z']);
  await expect(decisions({ order: ['x'] })).rejects.toThrow(/'x'/);
});

test.each(['resolution', 'tableau', 'cdcl', 'dpll', 'davis-putnam'])('claims by %s', async (by) => {
  const { claims } = await prove(parse('p, p -> q |= q\nq, p -> q |= p'), { by });
  expect(claims.map((claim) => [claim.holds, claim.steps.at(-1).text.split(':')[0]])).toEqual([
    [true, 'Unsatisfiable'],
    [false, 'Satisfiable'],
  ]);
});

test.each(['markdown', 'latex'])('an answer is written as %s from the steps that it kept', async (format) => {
  const problem = parse('a or b; not a or b; a or not b');
  const cancel = new AbortController();
  const answer = await solve(problem, { solver: 'cdcl', trace: true, signal: cancel.signal });
  const fresh = await render(problem, await solve(problem, { solver: 'cdcl' }), { format });
  // No further run could start.
  cancel.abort();
  expect(await render(problem, answer, { format })).toBe(fresh);
});

test("'by' takes only a textbook solver", () =>
  expect(prove(parse('prove a or not a'), { by: 'cadical' })).rejects.toThrow("'by' is one of dpll, "));
