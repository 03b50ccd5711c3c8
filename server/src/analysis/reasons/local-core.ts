/** Cores among a few parts of a large problem, in time that depends only on those parts. */
import { clauseAt, clauseCount, clausesFrom, type Literal } from '../../cnf/clauses.js';
import { lastAtMost } from '../../text/int-list.js';
import { Session, upTo } from '../session.js';
import { findCore, type Core } from './core.js';

export class LocalCores {
  /** The clauses that define each helper. */
  private readonly definitions = new Map<number, Int32Array[]>();

  constructor(private readonly session: Session) {
    const { definitions } = session.compact;
    for (let index = 0; index < clauseCount(definitions); index++) {
      const clause = clauseAt(definitions, index);
      // A gate is numbered after its inputs.
      const helper = clause.reduce((last, literal) => Math.max(last, Math.abs(literal)), 0);
      if (!this.definitions.get(helper)?.push(clause)) this.definitions.set(helper, [clause]);
    }
  }

  /** `clauses` are indices into the session's `cnf`. They must be unsatisfiable together with `given`. */
  among(clauses: Iterable<number>, given: readonly Literal[]): Core {
    const { engine, compact, budget } = this.session;
    const firstAssertion = clauseCount(compact.definitions);
    const assertions = [...clauses].map((clause) => clause - firstAssertion).filter((index) => index >= 0);
    const parts = [...new Set(assertions.map((index) => lastAtMost(compact.partStarts, index)))];
    parts.sort((a, b) => a - b);

    const numbers = new Map<number, number>();
    const renumbered = (literal: Literal): Literal => {
      const number = numbers.get(Math.abs(literal)) ?? numbers.size + 1;
      numbers.set(Math.abs(literal), number);
      return Math.sign(literal) * number;
    };
    const localGiven = given.map(renumbered);
    const localAssertions: Int32Array[] = [];
    const partStarts = new Int32Array(parts.length + 1);
    parts.forEach((part, index) => {
      for (const clause of this.session.clausesOf(part, part + 1))
        localAssertions.push(clause.map(renumbered));
      partStarts[index + 1] = localAssertions.length;
    });
    // The loop also visits the variables that `renumbered` adds to the map. The definitions of other helpers constrain
    // none of them.
    const localDefinitions: Int32Array[] = [];
    for (const variable of numbers.keys())
      for (const clause of this.definitions.get(variable) ?? [])
        localDefinitions.push(clause.map(renumbered));

    const local = {
      variableCount: numbers.size,
      definitions: clausesFrom(localDefinitions),
      assertions: clausesFrom(localAssertions),
      partStarts,
      constraintStarts: Int32Array.from(upTo(parts.length + 1)),
    };
    const logic = { kind: 'clauses', variableCount: numbers.size, clauses: local.assertions } as const;
    using session = new Session(engine, logic, [], budget, local);
    const core = findCore(session, localGiven);
    return { ...core, parts: core.parts.map((index) => parts[index]) };
  }
}
