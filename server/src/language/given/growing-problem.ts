/**
 * A problem that gets further statements, and loses the last ones again. Each addition is compiled alone, to a piece
 * over the variables so far, so that a solver can take it in. It means what it would at the end of the text.
 */
import { widthOf } from '../../cnf/coding.js';
import { sizeOfFamily, splitElementName, type Family } from '../../cnf/families.js';
import type { CodedFamily } from '../../cnf/user-variables.js';
import { labelOf, numberFinder, numberOf, type Variables } from '../../cnf/variables.js';
import { FormulaBuilder } from '../../formula/formula-builder.js';
import { withRenumberedVariables } from '../../formula/formula.js';
import type { Logic, Problem } from '../../formula/problem.js';
import { UsageError } from '../../text/errors.js';
import { onceEach } from '../../text/once-each.js';
import { ownSource } from '../../text/places.js';
import { fileAt, type SourceFile } from '../../text/source-map.js';
import { textOf } from '../../text/source.js';
import { readFormulaFile, type FormulaFile, type FormulaOptions } from '../formula-file.js';
import { translated } from '../linking/translate.js';
import { roleNoun } from '../meaning/names.js';
import { EMPTY, hasRole, Role } from '../meaning/symbols.js';
import { hasErrors, problemOf } from '../read.js';
import { nodesOfType } from '../syntax/nodes.js';

export interface Addition {
  readonly file: SourceFile;
  readonly logic: Logic;
  /** What it brings. Its plain variables are by name. */
  readonly plain: ReadonlyMap<string, number>;
  readonly families: readonly Family[];
  readonly coded: readonly CodedFamily[];
  /** The names that it gives another meaning than that of a Boolean variable. */
  readonly words: readonly string[];
  /** Whether later additions cannot be compiled without it. */
  readonly isContext: boolean;
  readonly hasObjective: boolean;
}

const mainOf = onceEach((base: Problem): Pick<FormulaOptions, 'origins'> & { text: string } =>
  base.format === 'bool' ? { text: textOf(ownSource(base.source)) } : translated(base),
);

const NO_CONSTRAINTS = new FormulaBuilder().build();

export class GrowingProblem {
  readonly additions: Addition[] = [];
  private readonly plain = new Map<string, number>();
  private readonly words = new Set<string>();
  private knowsBaseWords: boolean;
  private made: { vocabulary?: Problem; whole?: Problem } = {};
  private pieceCount = 0;

  constructor(readonly base: Problem) {
    this.knowsBaseWords = base.format !== 'bool';
  }

  /** Throws if the text has errors, and then nothing is added. */
  add(text: string): Addition {
    const file = { name: `<addition ${++this.pieceCount}>`, role: 'added', text } as const;
    const alone = readFormulaFile(text);
    const addition = this.additionOf(file, this.standsAlone(alone) ? alone : this.inContext(file));
    this.additions.push(addition);
    addition.plain.forEach((variable, name) => this.plain.set(name, variable));
    for (const word of addition.words) this.words.add(word);
    this.made = {
      vocabulary:
        addition.logic.variableCount === this.made.vocabulary?.logic.variableCount &&
        this.additions.length > 1
          ? this.made.vocabulary
          : undefined,
    };
    return addition;
  }

  keepOnly(count: number): void {
    const before = this.variableCount;
    for (const { plain, words } of this.additions.splice(count)) {
      for (const name of plain.keys()) this.plain.delete(name);
      for (const word of words) this.words.delete(word);
    }
    this.made = { vocabulary: before === this.variableCount ? this.made.vocabulary : undefined };
  }

  /** A problem with all the variables, for assumptions and models. It may lack any constraint. */
  get vocabulary(): Problem {
    const { base, variableCount: count } = this;
    if (this.additions.length === 0) return base;
    if (this.made.vocabulary) return this.made.vocabulary;
    const { families, coded } = this.declared();
    const names = new Map(base.variables.names);
    if (base.format !== 'bool')
      for (let variable = 1; variable <= base.variables.count; variable++)
        names.set(variable, labelOf(base.variables, variable));
    this.plain.forEach((variable, name) => names.set(variable, name));
    const runs = coded.length > 0 && { coded };
    const variables: Variables = {
      count,
      total: count,
      names,
      prefix: '',
      ...(families.length > 0 && { families }),
      ...runs,
    };
    const logic = { kind: 'formula', formula: NO_CONSTRAINTS, variableCount: count, ...runs } as const;
    return (this.made.vocabulary = {
      ...base,
      format: 'bool',
      variables,
      logic,
      claims: undefined,
      shown: undefined,
    });
  }

  /** The text with all additions, read anew. */
  get whole(): Problem {
    const { base, additions } = this;
    if (additions.length === 0) return base;
    return (this.made.whole ??= withWhatTranslationLeavesOut(
      base,
      problemOf(base.source, this.read(additions.map(({ file }) => file))),
    ));
  }

  isCoded(name: string): boolean {
    return this.declared().coded.some((family) => family.name === name && family.axes.length === 0);
  }

  private get variableCount(): number {
    return (this.additions.at(-1) ?? this.base).logic.variableCount;
  }

  private declared(): { families: Family[]; coded: CodedFamily[] } {
    const all = [this.base.variables, ...this.additions.filter(({ isContext }) => isContext)];
    return {
      families: all.flatMap(({ families = [] }) => families),
      coded: all.flatMap(({ coded = [] }) => coded),
    };
  }

  private read(added: readonly SourceFile[], options?: FormulaOptions): FormulaFile {
    const { linked: given, overrides, source } = this.base;
    const { text, origins } = mainOf(this.base);
    // A translation has its imports written out.
    const linked = origins && given ? { ...given, imports: [] } : given;
    const file = readFormulaFile(text, { linked, overrides, origins, added, ...options });
    if (hasErrors(file)) problemOf(source, file);
    return file;
  }

  private inContext(file: SourceFile): FormulaFile {
    const context = this.additions.flatMap((each) => (each.isContext ? each.file : []));
    const { coded } = this.declared();
    return this.read([...context, file], {
      onlyLastPiece: true,
      encodingOf: (_, name) => coded.find((family) => family.name === name)?.coding.encoding,
    });
  }

  /** Whether it is flat, and its names are Boolean variables whatever text is before it. That is the quick way. */
  private standsAlone(file: FormulaFile): boolean {
    if (hasErrors(file) || file.isFlat.includes(0) || file.symbols.origins.size > 0) return false;
    if (!this.knowsBaseWords) {
      const { symbols } = this.read([{ name: '', role: 'added', text: '' }], { onlyLastPiece: true });
      for (const symbol of symbols.origins.keys())
        if (symbols.roles[symbol] !== Role.Declared.valueOf()) this.words.add(symbols.names[symbol]);
      this.knowsBaseWords = true;
    }
    return file.symbols.names.every((name) => {
      const family = splitElementName(name)?.name;
      const isStrayElement =
        family !== undefined && this.words.has(family) && this.variableNamed(name) === undefined;
      return !this.words.has(name) && name !== EMPTY && !isStrayElement;
    });
  }

  private variableNamed(name: string): number | undefined {
    const { variables } = this.base;
    const number =
      this.plain.get(name) ??
      numberFinder(variables)(name, this.base.format === 'bool' ? 'name-only' : undefined);
    // In DIMACS, a variable that has a name does not go by its number.
    const isOtherName =
      number !== undefined &&
      !this.plain.has(name) &&
      labelOf(variables, number) !== name &&
      this.base.format !== 'bool';
    return isOtherName ? undefined : number;
  }

  private additionOf(file: SourceFile, read: FormulaFile): Addition {
    const { variables, tokens, files } = read;
    const isOwn = (token: number): boolean =>
      files.starts.length === 1 || files.files[fileAt(files, tokens.starts[token])].name === file.name;
    const words = this.newWords(read, isOwn);
    const numbers = new Int32Array(variables.count + 1);
    let count = this.variableCount;
    const plain = new Map<string, number>();
    variables.names.forEach((name, variable) => {
      numbers[variable] = this.variableNamed(name) ?? ++count;
      if (numbers[variable] > this.variableCount) plain.set(name, count);
    });
    const placed = <T extends Family>(
      own: readonly T[] = [],
      known: () => readonly T[],
      sizeOf: (family: T) => number,
    ): T[] =>
      own.flatMap((family) => {
        const old = known().find(
          ({ name, axes }) => name === family.name && axes.length === family.axes.length,
        );
        const first = old?.first ?? (count += sizeOf(family)) - sizeOf(family) + 1;
        for (let i = sizeOf(family) - 1; i >= 0; i--) numbers[family.first + i] = first + i;
        return old ? [] : { ...family, first };
      });
    const families = placed(variables.families, () => this.declared().families, sizeOfFamily);
    const coded = placed(
      variables.coded,
      () => this.declared().coded,
      (family) => family.count * widthOf(family.coding),
    );
    const formula = withRenumberedVariables(read.formula, (variable) => numbers[variable]);
    const hasOwn = (type: 'Objective' | 'Declaration' | 'Projection'): boolean =>
      nodesOfType(read, type).some(({ first }) => isOwn(first));
    return {
      file,
      logic: { kind: 'formula', formula, variableCount: count, ...(coded.length > 0 && { coded }) },
      plain,
      families,
      coded,
      words,
      isContext: words.length > 0 || hasOwn('Declaration'),
      hasObjective: hasOwn('Objective') || hasOwn('Projection'),
    };
  }

  /** Throws if the addition would change what a name has meant so far. */
  private newWords({ symbols }: FormulaFile, isOwn: (token: number) => boolean): string[] {
    const words = new Set<string>();
    for (const [symbol, token] of symbols.origins) {
      const name = symbols.names[symbol];
      if (!isOwn(token) || hasRole(symbols, symbol, Role.Declared)) continue;
      const isElement = (other: string): boolean => splitElementName(other)?.name === name;
      const taken = hasRole(symbols, symbol, Role.Family)
        ? [...this.base.variables.names.values(), ...this.plain.keys()].find(isElement)
        : this.variableNamed(name) && !symbols.localAt.get(token)?.isParameter && name;
      if (taken) {
        const role = hasRole(symbols, symbol, Role.Local) ? 'a bound name' : roleNoun(symbols, symbol);
        throw new UsageError(
          `'${taken}' is a variable already, so '${name}' cannot become ${role}. Choose another name.`,
        );
      }
      if (!this.words.has(name)) words.add(name);
    }
    return [...words];
  }
}

/** A translation has the variables in their order, and only the constraints. */
function withWhatTranslationLeavesOut(base: Problem, whole: Problem): Problem {
  if (base.format === 'bool') return whole;
  const { objectives, weights, logic, variables } = base;
  const renumbered = (variable: number): number => numberOf(variables, variable);
  return {
    ...whole,
    ...treeInTranslation(base),
    weights: weights && { start: 0, end: 0 },
    objectives:
      whole.objectives ??
      (objectives && { ...objectives, formula: withRenumberedVariables(objectives.formula, renumbered) }),
    logic: {
      ...whole.logic,
      countFactor: logic.countFactor,
      projection: whole.logic.projection ?? logic.projection?.map(renumbered),
    },
  };
}

/** A translation has a declaration for each feature, and then a statement for each fact of the tree. */
function treeInTranslation(base: Problem): Pick<Problem, 'featureTree' | 'treeFacts'> {
  const { featureTree, treeFacts } = base;
  const { origins } = mainOf(base);
  if (!featureTree || !origins) return {};
  const spans = featureTree.spans.map((_, i) => ({
    start: origins.starts[i],
    end: origins.starts[i + 1] - 1,
  }));
  return { featureTree: { ...featureTree, spans }, treeFacts };
}
