/** Holds what the statements of one expansion share: values, families and definitions, each worked out once. */
import type { Budget } from '../../solvers/budget.js';
import { isError, type Finding, type Findings } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { Abandoned, quotedText, StatementError } from '../meaning/errors.js';
import { checkAsValue } from '../meaning/sort-checker.js';
import type { Sort } from '../meaning/sorts.js';
import { definitionOf } from '../meaning/symbols.js';
import { findingOf } from '../meaning/syntax-errors.js';
import { canBeExpanded, type Program } from '../program.js';
import {
  declaredItems,
  nodesOfType,
  sourceText,
  withoutParentheses,
  type DeclaredItem,
  type Expression,
  type Located,
  type NodeOf,
} from '../syntax/nodes.js';
import { compileArgument, keyOfArgument, textOfArgument } from './calls.js';
import { blameCell } from './cells.js';
import { CompiledOperands } from './compile-formulas.js';
import { compileValue, noteValue } from './compile-values.js';
import type { Argument, Compiled, Compiler, Frame } from './compiler.js';
import { declareFamily } from './declarations.js';
import { refuseIfTooLarge } from './forecast.js';
import { Lowering } from './lowering.js';
import type { Notes } from './notes.js';
import { unknownBeforeSolving } from './operands.js';
import { conditionAdvice, TableBuilder, Target, type NodeOrTruth } from './target.js';
import { isKnown, type DeclaredFamily, type Value } from './values.js';
import { costOfPass, Work } from './work.js';

export class Expander implements Compiler {
  readonly work: Work;
  readonly notes: Notes = { values: new Map(), loops: new Map() };
  readonly membershipTests: Compiler['membershipTests'] = [];
  readonly tablesRead: Compiler['tablesRead'] = [];
  /** By the node of their item in a `var`. One with a mistake maps to nothing. */
  readonly declared = new Map<number, DeclaredFamily | undefined>();
  readonly tables = new TableBuilder();
  target!: Target;
  lowering!: Lowering;
  /** Once a limit is passed, every further statement would pass it too. */
  isPastLimit = false;
  /** A symbol whose statement has a mistake maps to nothing. */
  private readonly values = new Map<number, Value | undefined>();
  private readonly bodies = new Map<string, Compiled<unknown> | undefined>();
  /** The first declaration of each family, and of each single number or choice, by its symbol. */
  private readonly declarations = {
    Indexed: new Map<number, DeclaredItem>(),
    NameUse: new Map<number, DeclaredItem>(),
  };
  private readonly declaring = new Set<number>();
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
    for (const statement of nodesOfType(program, 'Declaration').reverse()) {
      if (!canBeExpanded(program, statement)) continue;
      for (const declared of declaredItems(statement).reverse()) {
        const { item, domain } = declared;
        if ((domain || item.$type === 'Indexed') && !program.illSorted.has(item.id))
          this.declarations[item.$type].set(program.symbols.ofToken[item.first], declared);
      }
    }
  }

  /** From now on, nodes go to a new formula. */
  startFormula(capacity?: number): void {
    this.target = new Target(this.program.tokens, this.work, this.tables, capacity);
    this.lowering = new Lowering(this, this.operands);
  }

  /** Of the definitions in the current formula, by the node of each one's body. */
  definitionNames(): ReadonlyMap<number, string> {
    const { symbols } = this.program;
    for (const symbol of symbols.origins.keys()) {
      const node = this.lowering.bodies.get(symbols.definitions[symbol]) ?? -1;
      if (node >= 0) this.target.name(node, () => symbols.names[symbol]);
    }
    return this.target.definitionNames;
  }

  value(expression: Expression): Compiled<Value> {
    return compileValue(this, expression);
  }

  formula(expression: Expression): Compiled<NodeOrTruth> {
    const { id } = withoutParentheses(expression);
    return this.operands.lookUp(id) ?? ((frame) => this.lowering.lower(id, frame, false));
  }

  either(expression: Expression): Compiled<Argument> {
    return compileArgument(this, expression);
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
    blameCell(this, error);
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
      const value = this.target.asCondition(compiled, [], 'let');
      if (!isKnown(value)) throw unknownBeforeSolving(this, expression, conditionAdvice.let);
      noteValue(this, name.first, value);
      return value;
    });
  }

  /** In the order of the text, but for one that a `let` or another declaration needs first. */
  declareAll(): void {
    const all = Object.values(this.declarations).flatMap((each) => [...each.values()]);
    for (const declared of all.sort((a, b) => a.item.first - b.item.first))
      this.attempt(() => this.declare(declared));
  }

  family(symbol: number): DeclaredFamily {
    return this.declare(this.declarations.Indexed.get(symbol));
  }

  codedVariable(symbol: number): DeclaredFamily {
    return this.declare(this.declarations.NameUse.get(symbol));
  }

  private declare(declared: DeclaredItem | undefined): DeclaredFamily {
    if (declared && !this.declared.has(declared.item.id)) {
      const { item } = declared;
      if (this.declaring.has(item.id))
        throw new StatementError(
          'definition-cycle',
          item,
          `${quotedText(this.program, item)} is declared in terms of itself`,
          conditionAdvice.var,
        );
      this.declaring.add(item.id);
      const evaluate = (): DeclaredFamily => declareFamily(this, declared, () => this.elementCount);
      const family = this.attempt(() => this.target.asCondition(evaluate, undefined, 'var'));
      this.declared.set(item.id, family);
      this.elementCount += family?.size ?? 0;
    }
    const family = declared && this.declared.get(declared.item.id);
    if (!family) throw new Abandoned();
    return family;
  }

  /**
   * Compiles a definition, once for each sort that it is used as. A flat definition is compiled as a formula only if a
   * `where` uses it, and is otherwise lowered directly.
   */
  private bodyOf<T>(symbol: number, sort: Sort, compile: (body: Expression) => Compiled<T>): Compiled<T> {
    const key = `${symbol} ${sort}`;
    if (!this.bodies.has(key)) {
      const definition = this.soundDefinitionOf(symbol);
      const checked = (body: Expression): Compiled<T> => {
        if (sort === 'value') checkAsValue(this.program, body);
        return compile(body);
      };
      const isSound = definition?.$type === 'Definition';
      this.bodies.set(key, isSound ? this.attempt(() => checked(definition.formula)) : undefined);
    }
    const body = this.bodies.get(key);
    if (!body) throw new Abandoned();
    return body as Compiled<T>;
  }

  useDefinition(symbol: number, args: Frame, use: Located): NodeOrTruth {
    const { program, target } = this;
    const index = program.symbols.definitions[symbol];
    const isLowered = program.isFlat[index] && !target.isInCondition && this.soundDefinitionOf(symbol);
    if (isLowered)
      return target.use(
        this.nested(use, () => this.lowering.bodyOf(index)),
        use,
      );
    const body = this.bodyOf(symbol, 'formula', (formula) => this.formula(formula));
    const { key, compute, label } = this.callOf(symbol, args, use, body);
    return target.share(key, use, compute, label, program.recursive.has(symbol));
  }

  evaluateDefinition(symbol: number, args: Frame, use: Located, sort: 'value' | 'either'): Argument {
    const body = this.bodyOf(symbol, sort, (formula) => this[sort](formula));
    const { key, compute, label } = this.callOf(symbol, args, use, body);
    const recursive = this.program.recursive.has(symbol) ? { place: use, label } : undefined;
    return this.target.once(`${sort} ${key}`, compute, recursive);
  }

  private callOf<T>(
    symbol: number,
    args: Frame,
    use: Located,
    body: Compiled<T>,
  ): { key: string; compute: () => T; label: () => string } {
    const { program } = this;
    const { tree, symbols } = program;
    const compute = (): T => {
      try {
        this.work.budget.tick(costOfPass(program, tree.firstTokens[tree.roots[symbols.definitions[symbol]]]));
        return this.nested(use, () => body(args));
      } catch (error) {
        const definition = error instanceof StatementError && definitionOf(program, symbol);
        if (definition && definition.$type === 'Definition')
          error.addBindings(
            definition.parameters.map((name, i) => ({
              name: sourceText(program, name),
              text: textOfArgument(args[i]),
            })),
            symbol,
          );
        throw error;
      }
    };
    const name = symbols.names[symbol];
    const { length } = args;
    const label = (): string =>
      length > 0 ? `${name}(${args.slice(0, length).map(textOfArgument).join(', ')})` : name;
    this.work.addBindings(1, use);
    return { key: `${symbol}(${args.map((arg) => keyOfArgument(this, arg)).join()})`, compute, label };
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
