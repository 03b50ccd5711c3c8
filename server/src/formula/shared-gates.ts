import { ClauseBuilder, type Literal } from '../cnf/clauses.js';
import { ListMap, LiteralSet } from '../cnf/literal-sets.js';
import { countingCircuit } from './counters.js';
import type { Op, Tally } from './formula.js';
import type { GateMaker } from './gate-maker.js';
import { addGateClauses, FALSE, Gate, isConstant, TRUE } from './gates.js';

/** The gates of the `compact` encoding: AND of any width and XOR, each made once, with constants folded. */
export class SharedGates implements GateMaker {
  /** The clauses that define the helpers. Any assignment of the inputs extends to exactly one model of them. */
  readonly definitions = new ClauseBuilder();
  /** Whether `counted` keeps a sum whole, and makes no clauses for it. */
  readonly keepsSums: boolean = false;
  private readonly ands = new ListMap();
  private readonly xors = new ListMap();
  private truth = 0;
  private readonly inputs = new LiteralSet();

  /** `variableCount` starts as the number of inputs, and grows with each helper. */
  constructor(public variableCount: number) {}

  all(literals: ArrayLike<Literal>): Literal {
    const { inputs } = this;
    inputs.length = 0;
    for (let i = 0; i < literals.length; i++) {
      if (literals[i] === FALSE) return FALSE;
      if (literals[i] !== TRUE) inputs.push(literals[i]);
    }
    inputs.normalize();
    if (inputs.clash) return FALSE;
    if (inputs.length < 2) return inputs.length === 0 ? TRUE : inputs.last;
    return this.andOfInputs();
  }

  /** `inputs` must be normalised, and hold at least two literals. */
  private andOfInputs(): Literal {
    const { inputs, definitions } = this;
    const out = this.ands.getOrSet(inputs, this.variableCount + 1);
    if (out <= this.variableCount) return out;
    for (let i = 0; i < inputs.length; i++) definitions.push(-inputs.items[i]);
    definitions.push(out);
    definitions.endClause();
    for (let i = 0; i < inputs.length; i++) {
      definitions.push(inputs.items[i]);
      definitions.push(-out);
      definitions.endClause();
    }
    return ++this.variableCount;
  }

  /** Counters make millions of binary gates, so this sorts its two inputs directly and allocates no array. */
  and(a: Literal, b: Literal): Literal {
    if (isConstant(a) || isConstant(b) || a === b || a === -b) return this.all([a, b]);
    const { inputs } = this;
    const isInOrder = Math.abs(a) < Math.abs(b);
    inputs.length = 2;
    inputs.items[0] = isInOrder ? a : b;
    inputs.items[1] = isInOrder ? b : a;
    return this.andOfInputs();
  }

  or(a: Literal, b: Literal): Literal {
    return -this.and(-a, -b);
  }

  /**
   * Adds a clause to the definitions. It must be part of a helper's definition, or of what makes a coded variable well
   * formed, or follow from those.
   */
  define(clause: readonly Literal[]): void {
    if (clause.includes(TRUE)) return;
    for (const literal of clause) if (literal !== FALSE) this.definitions.push(literal);
    this.definitions.endClause();
  }

  /** The caller must `define` it so that propagation gives it a value as soon as all inputs have one. */
  newHelper(): Literal {
    return ++this.variableCount;
  }

  any(literals: readonly Literal[]): Literal {
    return -this.all(literals.map((literal) => -literal));
  }

  /** The literal, or for a constant a helper that has its value, since a solver knows no constants. */
  asVariable(literal: Literal): Literal {
    if (!isConstant(literal)) return literal;
    if (this.truth === 0) this.definitions.add([(this.truth = ++this.variableCount)]);
    return Math.sign(literal) * this.truth;
  }

  counted(op: Op, tally: Tally, inputs: ArrayLike<Literal>): Literal {
    return countingCircuit(this, op, tally, inputs);
  }

  not(a: Literal): Literal {
    return -a;
  }

  xor(a: Literal, b: Literal): Literal {
    if (isConstant(a)) return a === TRUE ? -b : b;
    if (isConstant(b)) return b === TRUE ? -a : a;
    if (Math.abs(a) === Math.abs(b)) return a === b ? FALSE : TRUE;
    const { inputs } = this;
    inputs.length = 0;
    inputs.push(Math.abs(a));
    inputs.push(Math.abs(b));
    inputs.normalize();
    const out = this.xors.getOrSet(inputs, this.variableCount + 1);
    if (out > this.variableCount) {
      addGateClauses(this.definitions, Gate.XOR, inputs.items[0], inputs.items[1], ++this.variableCount);
    }
    return Math.sign(a) * Math.sign(b) * out;
  }
}
