/**
 * Guesses which variables were only renamed. A removed and an added variable are paired if they are spelled alike or
 * occur with the same other variables (their `company`), and neither has a second such partner.
 */
import { clauseAt, clauseCount } from '../../cnf/clauses.js';
import { Op, operandsOf, opOf } from '../../formula/formula.js';
import type { Matching } from '../../formula/matching.js';
import { partNodes, type Logic } from '../../formula/problem.js';
import { typoBetween } from '../../text/spelling-distance.js';
import type { Pair } from './pair.js';

export type Rename = readonly [from: number, to: number];

interface Candidate {
  readonly variable: number;
  /** Its name in lower case, with only the letters and digits. */
  readonly spelling: string;
  readonly company: number;
}

/** Every pair is looked at. With more than this, the files are not two versions of one problem. */
const MOST_PAIRS = 1_000_000;
/** Shorter names are alike by chance. */
const SHORTEST_ALIKE = 4;

/** The strongest first. */
const signsOfRenaming: ((gone: Candidate, added: Candidate) => boolean)[] = [
  (gone, added) => gone.spelling === added.spelling,
  (gone, added) => gone.company === added.company && areAlike(gone.spelling, added.spelling),
  (gone, added) => gone.company === added.company && gone.company !== 0,
  (gone, added) => areAlike(gone.spelling, added.spelling),
];

export function findRenames({ pair, labels, onlyFirst, onlySecond }: Matching & { pair: Pair }): Rename[] {
  const pairCount = onlyFirst.length * onlySecond.length;
  if (pairCount === 0 || pairCount > MOST_PAIRS) return [];
  const unshared = new Set([...onlyFirst, ...onlySecond]);
  const candidates = (logic: Logic, variables: readonly number[]): Candidate[] => {
    const companies = companiesIn(logic, (variable) => scrambled(unshared.has(variable) ? 0 : variable));
    return variables
      .map((variable) => ({
        variable,
        spelling: labels[variable - 1].toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''),
        company: companies[variable],
      }))
      .filter(({ spelling }) => /\p{L}/u.test(spelling));
  };
  let allGone = candidates(pair.first, onlyFirst);
  let allAdded = candidates(pair.second, onlySecond);
  const renames: Rename[] = [];
  for (const goTogether of signsOfRenaming) {
    const paired = new Set<Candidate>();
    for (const gone of allGone) {
      const partners = allAdded.filter((added) => goTogether(gone, added));
      if (partners.length !== 1 || allGone.some((other) => other !== gone && goTogether(other, partners[0])))
        continue;
      renames.push([gone.variable, partners[0].variable]);
      paired.add(gone).add(partners[0]);
    }
    [allGone, allAdded] = [allGone, allAdded].map((all) => all.filter((each) => !paired.has(each)));
  }
  return renames.sort(([a], [b]) => a - b);
}

/** One typo apart, or one within the other. Names that differ in a digit are told apart on purpose. */
function areAlike(first: string, second: string): boolean {
  const [shorter, longer] = first.length < second.length ? [first, second] : [second, first];
  if (shorter.length < SHORTEST_ALIKE || !(longer.includes(shorter) || typoBetween(first, second)))
    return false;
  return first.replace(/\D/g, '') === second.replace(/\D/g, '');
}

/** For each variable, a hash of the parts that it occurs in, each taken as a bag of variables. 0 if there are none. */
function companiesIn(logic: Logic, hashOf: (variable: number) => number): Int32Array {
  const companies = new Int32Array(logic.variableCount + 1);
  if (logic.kind === 'clauses') {
    for (let index = 0; index < clauseCount(logic.clauses); index++) {
      const variables = clauseAt(logic.clauses, index).map(Math.abs);
      const bag = scrambled(variables.reduce((sum, variable) => (sum + hashOf(variable)) | 0, 0));
      for (const variable of variables) companies[variable] += bag;
    }
    return companies;
  }
  const { formula } = logic;
  const bags = new Int32Array(formula.ops.length);
  for (let node = 0; node < bags.length; node++) {
    if (opOf(formula, node) === Op.Variable) bags[node] = hashOf(formula.left[node]);
    for (const operand of operandsOf(formula, node)) bags[node] += bags[operand];
  }
  const around = new Int32Array(bags.length);
  for (const part of partNodes(formula)) around[part] += scrambled(bags[part]);
  for (let node = bags.length - 1; node >= 0; node--) {
    if (opOf(formula, node) === Op.Variable) companies[formula.left[node]] += around[node];
    for (const operand of operandsOf(formula, node)) around[operand] += around[node];
  }
  return companies;
}

function scrambled(value: number): number {
  const product = Math.imul(value + 1, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x9e3779b1);
}
