/**
 * Davis and Putnam. Replacing the clauses that hold a variable by all their resolvents on it keeps the set
 * satisfiable or unsatisfiable, and has one variable fewer. There is no search, but the set can grow exponentially.
 * Most resolvents are subsumed by shorter clauses, so those are dropped before each elimination.
 */
import { clauseAt, clauseCount, holds, type Literal } from '../../cnf/clauses.js';
import { LiteralSet } from '../../cnf/literal-sets.js';
import { slotOf } from '../../cnf/occurrences.js';
import { Interrupted, type Budget } from '../budget.js';
import {
  clausesOfTask,
  TextbookSolver,
  type AlgorithmRun,
  type RunOptions,
  type Steps,
} from './algorithm.js';
import { wholeOrder } from './choices.js';
import { ClauseSet } from './clause-set.js';
import type { Clause, Step, Derived } from './steps.js';
import { Subsumption } from './subsumption.js';

/** The literals that resolution may add, which is about 600 MB. */
const LITERAL_BUDGET = 20_000_000;
/**
 * Any elimination order is correct. The order of the clauses is easiest to follow, so it is used until a variable has
 * more pairs to resolve than this.
 */
const MOST_PAIRS_IN_ORDER = 1_000_000;
const DERIVED_SHOWN = 100;
const SUBSUMED_SHOWN = 3;

interface Elimination {
  readonly variable: number;
  /** The clauses that held it without a negation. */
  readonly positive: readonly Clause[];
}

function start({ task, budget, isTracing, choices }: RunOptions): AlgorithmRun {
  const { variableCount, clauses: input } = clausesOfTask(task);
  const clauses = new ClauseSet(variableCount);
  const subsumption = new Subsumption(clauses, variableCount, budget);
  const assigned: Literal[] = [];
  const eliminations: Elimination[] = [];

  function* load(): Generator<Step> {
    const set = new LiteralSet();
    const tautologies: Clause[] = [];
    for (let i = 0; i < clauseCount(input); i++) {
      budget.tick();
      const clause = [...new Set(clauseAt(input, i))];
      if (set.of(clause).clash) tautologies.push(clause);
      else clauses.add(clause);
    }
    if (!isTracing) return;
    yield { kind: 'start', clauses: clauseCount(input) };
    for (const clause of tautologies) yield { kind: 'tautology', clause };
  }

  const isInPositive = new Uint8Array(2 * variableCount + 2);

  function eliminate(variable: number): Step {
    const parents = [variable, -variable].map((literal) =>
      isTracing ? clauses.placesWith(literal).map((place) => clauses.at(place)) : [],
    );
    const [positive, negative] = [variable, -variable].map((literal) =>
      clauses.placesWith(literal).map((place) => {
        const rest = clauses.at(place).filter((other) => other !== literal);
        clauses.delete(place);
        return rest;
      }),
    );
    eliminations.push({ variable, positive });
    const sizeBefore = clauses.size;
    const derived: Derived[] = [];
    for (const [i, first] of positive.entries()) {
      budget.tick(negative.length);
      if (clauses.stored + subsumption.trie.size > LITERAL_BUDGET + 3 * input.literals.length)
        throw new Interrupted('memory');
      for (const literal of first) isInPositive[slotOf(literal)] = 1;
      for (let j = 0; j < negative.length; j++) {
        const second = negative[j];
        if (second.some((literal) => isInPositive[slotOf(-literal)])) continue;
        const resolvent = first.slice();
        for (const literal of second) if (!isInPositive[slotOf(literal)]) resolvent.push(literal);
        if (clauses.add(resolvent) && isTracing && derived.length < DERIVED_SHOWN)
          derived.push({ clause: resolvent, parents: [parents[0][i], parents[1][j]] });
      }
      for (const literal of first) isInPositive[slotOf(literal)] = 0;
    }
    const added = clauses.size - sizeBefore;
    return {
      kind: 'eliminate',
      variable,
      positive: positive.length,
      negative: negative.length,
      added,
      derived,
    };
  }

  const order = choices.order && wholeOrder(choices.order, variableCount);
  let isInOrder = true;

  function eliminateNext(): Step {
    if (!isInOrder) return eliminate(loneliestVariable(clauses, variableCount, budget));
    const variable = order?.find((each) => clauses.pairsOn(each) > 0) ?? Math.abs(clauses.firstClause()[0]);
    const pairs = clauses.pairsOn(variable);
    isInOrder = pairs <= MOST_PAIRS_IN_ORDER;
    return isInOrder ? eliminate(variable) : { kind: 'reorder', variable, pairs };
  }

  function dropSubsumed(): Step | undefined {
    const places = subsumption.find();
    if (places.length === 0) return undefined;
    const shown = isTracing ? places.slice(0, SUBSUMED_SHOWN).map((place) => clauses.at(place)) : [];
    for (const place of places) clauses.delete(place);
    const examples = shown.map((clause) => ({ clause, by: subsumption.subsumerOf(clause) }));
    return { kind: 'subsume', dropped: places.length, examples };
  }

  function unitStep(literal: Literal): Step {
    const shortened = clauses.placesWith(-literal).map((place) => clauses.at(place));
    const derived = shortened.slice(0, DERIVED_SHOWN).map((clause): Derived => ({
      clause: clause.filter((other) => other !== -literal),
      parents: [clause, [literal]],
    }));
    return { kind: 'unit', literal, clause: [literal], derived, derivedCount: shortened.length };
  }

  /** Undoes the eliminations in reverse: a variable is true only if one of its clauses needs it. */
  function* rebuildModel(): Steps {
    const model = new Uint8Array(variableCount + 1).fill(1, 1);
    for (const literal of assigned) model[Math.abs(literal)] = Number(literal > 0);
    for (const { variable, positive } of eliminations.toReversed()) {
      const isNeeded = positive.some((rest) => !rest.some((literal) => holds(literal, model)));
      model[variable] = Number(isNeeded);
      assigned.push(isNeeded ? variable : -variable);
      if (isTracing) yield { kind: 'rebuild', literal: isNeeded ? variable : -variable };
    }
    return { status: 'sat', model, counters: { eliminations: eliminations.length } };
  }

  function* steps(): Steps {
    yield* load();
    for (;;) {
      budget.tick();
      if (clauses.hasEmptyClause) {
        if (isTracing) yield { kind: 'conflict', clause: [] };
        return { status: 'unsat', counters: { eliminations: eliminations.length } };
      }
      if (clauses.size === 0) return yield* rebuildModel();

      const unit = clauses.takeUnit();
      const literal = unit ?? clauses.takePureLiteral();
      if (literal === undefined) {
        const step = dropSubsumed() ?? eliminateNext();
        if (isTracing) yield step;
      } else {
        const step: Step = unit && isTracing ? unitStep(literal) : { kind: 'pure', literal };
        clauses.assign(literal);
        assigned.push(literal);
        if (isTracing) yield step;
      }
    }
  }

  return {
    steps,
    standing: (most) => ({
      kind: 'clauses',
      clauses: clauses.firstClauses(most),
      remaining: clauses.size,
      assigned: assigned.slice(),
    }),
  };
}

/**
 * The variable that shares a clause with the fewest others (minimum degree), or the lowest of them. That bounds the
 * length of its resolvents.
 */
function loneliestVariable(clauses: ClauseSet, variableCount: number, budget: Budget): number {
  const lastMetBy = new Int32Array(variableCount + 1);
  let loneliest = 0;
  let fewest = Infinity;
  for (let variable = 1; variable <= variableCount; variable++) {
    if (clauses.pairsOn(variable) === 0) continue;
    const places = clauses.placesWith(variable).concat(clauses.placesWith(-variable));
    budget.tick(places.length);
    let met = 0;
    for (let i = 0; i < places.length && met < fewest; i++) {
      for (const literal of clauses.at(places[i])) {
        if (lastMetBy[Math.abs(literal)] !== variable) met++;
        lastMetBy[Math.abs(literal)] = variable;
      }
    }
    if (met < fewest) {
      loneliest = variable;
      fewest = met;
    }
  }
  return loneliest;
}

export const davisPutnam = new TextbookSolver('davis-putnam', start);
