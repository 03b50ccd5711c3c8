/** Holds what the statements of one expansion share: values, families and definitions, each worked out once. */
import { Op } from '../../formula/formula.js';
import type { Budget } from '../../solvers/budget.js';
import { isError, type Finding, type Findings } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { Abandoned, StatementError } from '../meaning/errors.js';
import { definitionOf } from '../meaning/symbols.js';
import { findingOf } from '../meaning/syntax-errors.js';
import { canBeExpanded, type Program } from '../program.js';
import {
  sourceText,
  withoutParentheses,
  type Expression,
  type Located,
  type NodeOf,
} from '../syntax/nodes.js';
import { keyOfArgument, textOfArgument } from './calls.js';
import { CompiledOperands } from './compile-formulas.js';
import { compileValue, noteValue } from './compile-values.js';
import type { Compiled, Compiler, DeclaredFamily, Frame } from './compiler.js';
import { declareFamily } from './declarations.js';
import { refuseIfTooLarge } from './forecast.js';
import { Lowering } from './lowering.js';
import type { Notes } from './notes.js';
import { Target, type NodeOrTruth } from './target.js';
import type { Value } from './values.js';
import { costOfPass, Work } from './work.js';

export class Expander implements Compiler {
  readonly work: Work;
  readonly notes: Notes = { values: new Map(), loops: new Map() };
  readonly membershipTests: Compiler['membershipTests'] = [];
  readonly families = new Map<number, DeclaredFamily>();
  target!: Target;
  lowering!: Lowering;
  /** Once a limit is passed, every further statement would pass it too. */
  isPastLimit = false;
  /** A symbol whose statement has a mistake maps to nothing. */
  private readonly values = new Map<number, Value | undefined>();
  private readonly bodies = new Map<number, Compiled<NodeOrTruth> | undefined>();
  private readonly reported = new Set<string>();
  private readonly operands: CompiledOperands;
  private depth = 0;
  private elementCount = 0;

  constructor(
    readonly program: Program,
    budget: Budget,
    private readonly findings: Findings,
  ) {
    this.work = new Work(budget);
    this.operands = new CompiledOperands(this);
    this.startFormula(program.tokens.kinds.length);
  }

  /** From now on, nodes go to a new formula. */
  startFormula(capacity?: number): void {
    this.target = new Target(this.program.tokens, this.work, capacity);
    this.lowering = new Lowering(this, this.operands);
  }

  value(expression: Expression): Compiled<Value> {
    return compileValue(this, expression);
  }

  formula(expression: Expression): Compiled<NodeOrTruth> {
    const { id } = withoutParentheses(expression);
    return this.operands.lookUp(id) ?? ((frame) => this.lowering.lower(id, frame, false));
  }

  attempt<T>(work: () => T): T | undefined {
    try {
      return this.isPastLimit ? undefined : work();
    } catch (error) {
      if (error instanceof StatementError) this.report(error);
      else if (!(error instanceof Abandoned)) throw error;
      // Building an error message can search all names, so charge the budget for that.
      this.work.budget.tick(this.program.symbols.names.length);
      return undefined;
    }
  }

  report(error: StatementError): void {
    this.isPastLimit ||= error.code === 'limit-exceeded';
    this.warn(findingOf(this.program, error));
  }

  /** Many instances and uses can lead to one place, which gets one finding. */
  warn(found: Finding): void {
    const key = `${found.start} ${isError(found) || found.code}`;
    if (!this.reported.has(key)) this.findings.add(found);
    this.reported.add(key);
  }

  namedValue(symbol: number): Value {
    if (!this.values.has(symbol)) {
      const statement = this.soundDefinitionOf(symbol);
      const value = statement?.$type === 'Let' ? this.attempt(() => this.evaluate(statement)) : undefined;
      this.values.set(symbol, value);
    }
    const value = this.values.get(symbol);
    if (value === undefined) throw new Abandoned();
    return value;
  }

  private soundDefinitionOf(symbol: number): NodeOf<'Let' | 'Definition'> | undefined {
    const statement = definitionOf(this.program, symbol);
    return statement && canBeExpanded(this.program, statement) ? statement : undefined;
  }

  private evaluate({ name, value: expression }: NodeOf<'Let'>): Value {
    return this.nested(name, () => {
      const compiled = this.value(expression);
      refuseIfTooLarge(this, expression);
      const value = compiled([]);
      noteValue(this, name.first, value);
      return value;
    });
  }

  declare(declaration: NodeOf<'Indexed'>): void {
    const symbol = this.program.symbols.ofToken[declaration.first];
    if (this.families.has(symbol)) return;
    const family = declareFamily(this, declaration, this.elementCount);
    this.families.set(symbol, family);
    this.elementCount += family.size;
  }

  family(symbol: number): DeclaredFamily {
    const family = this.families.get(symbol);
    if (!family) throw new Abandoned();
    return family;
  }

  /**
   * Compiles a definition, once. A flat definition is compiled only if a `where` uses it, and is otherwise lowered
   * directly.
   */
  private bodyOf(symbol: number): Compiled<NodeOrTruth> | undefined {
    if (!this.bodies.has(symbol)) {
      const definition = this.soundDefinitionOf(symbol);
      const isSound = definition?.$type === 'Definition';
      this.bodies.set(symbol, isSound ? this.attempt(() => this.formula(definition.formula)) : undefined);
    }
    return this.bodies.get(symbol);
  }

  useDefinition(symbol: number, args: Frame, use: Located): NodeOrTruth {
    const { program, target } = this;
    const index = program.symbols.definitions[symbol];
    const isLowered = program.isFlat[index] && !target.isInCondition && this.soundDefinitionOf(symbol);
    if (isLowered)
      return target.add(
        Op.Use,
        this.nested(use, () => this.lowering.bodyOf(index)),
        0,
        use,
      );
    const body = this.bodyOf(symbol);
    if (!body) throw new Abandoned();
    const expand = (): NodeOrTruth => {
      try {
        this.work.budget.tick(costOfPass(program, program.tree.firstTokens[program.tree.roots[index]]));
        return this.nested(use, () => body(args));
      } catch (error) {
        const definition = definitionOf(program, symbol);
        if (error instanceof StatementError && definition?.$type === 'Definition')
          error.addBindings(
            definition.parameters.map((name, i) => ({
              name: sourceText(program, name),
              text: textOfArgument(args[i]),
            })),
          );
        throw error;
      }
    };
    const name = program.symbols.names[symbol];
    const { length } = args;
    const label = (): string =>
      length > 0 ? `${name}(${args.slice(0, length).map(textOfArgument).join(', ')})` : name;
    this.work.addBindings(1, use);
    return target.share(
      `${symbol}(${args.map((arg) => keyOfArgument(this, arg)).join()})`,
      use,
      expand,
      label,
    );
  }

  private nested<T>(place: Located, work: () => T): T {
    const tooDeep = (): Error =>
      new StatementError(
        'limit-exceeded',
        place,
        `This is reached through more than ${limits.definitionNesting} definitions or values in a row, or through too many that are deeply nested`,
        'Write some of them out.',
      );
    if (++this.depth > limits.definitionNesting) throw tooDeep();
    try {
      return work();
    } catch (error) {
      throw error instanceof RangeError && /call stack/.test(error.message) ? tooDeep() : error;
    } finally {
      this.depth--;
    }
  }
}
