/** A problem as a flat `.bool` file, which has the same variables in the same order, and the same models. */
import { runAround, widthOf, type CodedRun } from '../../cnf/coding.js';
import { valuesOf, type Scalar } from '../../cnf/domain.js';
import { sizeOfFamily, type Axis, type Family } from '../../cnf/families.js';
import { userVariablesAmong } from '../../cnf/user-variables.js';
import { labelOf, labelOfNumber, numberFinder, type Variables } from '../../cnf/variables.js';
import type { Claims } from '../../formula/claims.js';
import {
  constraintCountOf,
  countedOperands,
  hasList,
  isBinary,
  isTerm,
  Op,
  operandsOf,
  opOf,
  rootsOfConstraint,
  type Formula,
} from '../../formula/formula.js';
import { formulaOf } from '../../formula/normal-forms.js';
import type { Objectives } from '../../formula/objectives.js';
import {
  constraintSpan,
  hasTerms,
  withDisplayNames,
  withFreeNames,
  type Problem,
} from '../../formula/problem.js';
import {
  codedSpellerFor,
  isHelperName,
  quoted,
  spelled,
  spelledAnywhere,
  type Speller,
} from '../../formula/spelling.js';
import { domainText, scalarText } from '../../formula/terms/domain-text.js';
import { formulaPieces, isComparing, type Vocabulary } from '../../formula/writing.js';
import { ByteWriter, type Chunks } from '../../text/byte-writer.js';
import { decimalText } from '../../text/decimal.js';
import { SatlensError } from '../../text/errors.js';
import { lineText, placeOf } from '../../text/places.js';
import { excerptOf } from '../../text/source.js';
import { printable } from '../../text/wording.js';

const LINE_LENGTH = 100;
const LONGEST_COMMENT = 200;

/** WCNF can have larger weights than a `.bool` file. */
function checkWeights({ list, weights }: Objectives): void {
  const sums = list.map(({ first, end }) =>
    weights.subarray(first, end).reduce((sum, weight) => sum + (weight < 0n ? -weight : weight), 0n),
  );
  if (sums.every((sum) => sum <= Number.MAX_SAFE_INTEGER)) return;
  throw new SatlensError(
    'The weights sum to more than 2⁵³ − 1, which a .bool file cannot hold. Keep the file as WCNF, or use a larger unit.',
  );
}

export function* expandedText(problem: Problem): Chunks {
  if (problem.objectives) checkWeights(problem.objectives);
  const out = new ByteWriter();
  for (const piece of pieces(withDisplayNames(problem))) {
    out.text(piece);
    if (out.isFull) yield out.take();
  }
  yield out.take();
}

function* pieces(problem: Problem): Generator<string> {
  const { variables, logic, source } = problem;
  const formula = formulaOf(logic, problem.clauseSpans);
  const { projection } = logic;
  const naming = new Naming(problem);
  if (hasTerms(logic) || problem.claims?.formula.terms || problem.objectives?.formula.terms)
    yield* declarationsOf(problem, naming);
  else yield* listOfNames('var', variables.total, (i) => quotedName(labelOfNumber(variables, i + 1)));
  const shown = projection && userVariablesAmong(variables, projection);
  if (shown)
    yield* listOfNames('show', shown.length, (i) =>
      shown[i].coding ? naming.spellCoded(shown[i].first) : quotedName(labelOf(variables, shown[i].first)),
    );
  const vocabulary = yield* naming.definitionsOf(formula, problem.definitionNames);
  let wasExpanded = true;
  for (let constraint = 0; constraint < constraintCountOf(formula); constraint++) {
    const isExpanded = formula.grouping?.isExpanded[constraint] === 1;
    if (isExpanded || wasExpanded) yield '\n';
    wasExpanded = isExpanded;
    if (isExpanded) {
      const span = constraintSpan(problem, constraint);
      yield `// ${printable(lineText(placeOf(source, span.start)))}: ${excerptOf(source, span, LONGEST_COMMENT)}\n`;
    }
    for (const root of rootsOfConstraint(formula, constraint)) {
      yield* formulaPieces(formula, root, vocabulary);
      yield '\n';
    }
  }
  if (problem.objectives) yield* objectivePieces(problem.objectives, naming);
  if (problem.claims) yield* claimPieces(problem.claims, naming);
}

/** A family stays one, since a term may be its index. */
function* declarationsOf({ variables }: Problem, naming: Naming): Generator<string> {
  const families: (Family & Partial<CodedRun>)[] = [
    ...(variables.families ?? []),
    ...(variables.coded ?? []),
  ];
  const byFirst = new Map(families.map((family) => [family.first, family]));
  const setText = ({ size, from = 0, labels, width }: Axis): string =>
    labels
      ? `{${labels.map((label) => naming.withSafeSymbols(width > 1 ? `(${label})` : label)).join(', ')}}`
      : `${from}..${from + size - 1}`;
  for (let variable = 1; variable <= variables.count;) {
    const plain: string[] = [];
    for (; variable <= variables.count && !byFirst.has(variable); variable++)
      plain.push(labelOf(variables, variable));
    yield* listOfNames('var', plain.length, (i) => quotedName(plain[i]));
    const family = byFirst.get(variable);
    if (!family) continue;
    const { name, axes, coding } = family;
    const domain = coding ? ` in ${domainText(coding.domain, Infinity, naming.spellSymbol)}` : '';
    yield `var ${spelled(name)}${axes.length > 0 ? `[${axes.map(setText).join(', ')}]` : ''}${domain}\n`;
    variable += sizeOfFamily(family) * (coding ? widthOf(coding) : 1);
  }
}

function* joined(
  formula: Formula,
  roots: Int32Array,
  vocabulary: Vocabulary,
  separator: string,
  before: (index: number) => string,
): Generator<string> {
  for (const [index, root] of roots.entries()) {
    const isCompound =
      isBinary(opOf(formula, root)) || opOf(formula, root) === Op.Use || isComparing(opOf(formula, root));
    const name = isTerm(opOf(formula, root)) && vocabulary.nameOf(root);
    yield `${index > 0 ? separator : ''}${before(index)}${isCompound ? '(' : ''}`;
    yield* name ? [name] : formulaPieces(formula, root, vocabulary);
    if (isCompound) yield ')';
  }
}

function* objectivePieces({ list, formula, weights }: Objectives, naming: Naming): Generator<string> {
  const vocabulary = yield* naming.definitionsOf(formula);
  for (const { isMaximized, first, end, places } of list) {
    yield `\n${isMaximized ? 'maximize' : 'minimize'}(\n  ${first === end ? 'false' : ''}`;
    const weightOf = (index: number): string =>
      weights[first + index] === 1n && !places ? '' : `${decimalText(weights[first + index], places)} * `;
    yield* joined(formula, formula.roots.subarray(first, end), vocabulary, ',\n  ', weightOf);
    yield '\n)\n';
  }
}

function* claimPieces({ list, formula }: Claims, naming: Naming): Generator<string> {
  const vocabulary = yield* naming.definitionsOf(formula);
  yield '\n';
  for (const [index, { kind }] of list.entries()) {
    const roots = rootsOfConstraint(formula, index);
    yield `${kind} ${roots.length === 0 ? 'true' : ''}`;
    yield* joined(formula, roots, vocabulary, '\n  and ', () => '');
    yield '\n';
  }
}

function quotedName(name: string): string {
  return (isHelperName(name) ? spelledAnywhere : spelled)(name);
}

function* listOfNames(keyword: string, count: number, nameAt: (index: number) => string): Generator<string> {
  let length = 0;
  for (let i = 0; i < count; i++) {
    const name = nameAt(i);
    const isFull = (length += name.length + 2) > LINE_LENGTH;
    if (isFull) length = name.length;
    yield (i === 0 ? `${keyword} ` : isFull ? ',\n  ' : ', ') + name;
  }
  if (count > 0) yield '\n';
}

/** Names the shared subformulas. They stay definitions, since writing them out could take exponential space. */
class Naming {
  private readonly variables: Variables;
  private readonly find: ReturnType<typeof numberFinder>;
  private readonly declared = new Set<string>();
  private readonly taken = new Set<string>();
  private readonly tables = new Map<string, string>();
  private readonly spellName: Speller;

  constructor(problem: Problem) {
    this.variables = withFreeNames(problem).variables;
    this.find = numberFinder(this.variables);
    this.spellName = codedSpellerFor(this.variables);
    for (const { name } of [...(this.variables.coded ?? []), ...(this.variables.families ?? [])])
      this.declared.add(name);
  }

  /** In quotes, a symbol cannot be taken for a variable, a definition or a keyword. */
  readonly spellSymbol = quoted;

  /** For indices as a name has them. */
  withSafeSymbols(indices: string): string {
    return indices.replace(/"(?:[^"\\]|\\.)*"|[\p{L}_][^,()\]]*/gu, (symbol) =>
      symbol.startsWith('"') ? symbol : quoted(symbol),
    );
  }

  readonly spellCoded: Speller = (first) => {
    const name = this.spellName(first);
    const family = spelled(runAround(this.variables.coded ?? [], first)?.name ?? '');
    return family + this.withSafeSymbols(name.slice(family.length));
  };

  private unusedName(wanted: string, node: number): string {
    let name = wanted;
    const isUsed = (): boolean => this.taken.has(name) || this.find(name, 'name-only') !== undefined;
    while (isUsed() || (this.variables.coded && this.declared.has(name))) name += `_${node}`;
    this.taken.add(name);
    return name;
  }

  /** A `let` for each different table of values that a term looks into. */
  private *tablesOf(formula: Formula): Generator<string, Map<number, string>> {
    const names = new Map<number, string>();
    for (let node = 0; formula.terms && node < formula.ops.length; node++) {
      const { keys, family } =
        opOf(formula, node) === Op.Lookup
          ? formula.terms.lookups[formula.left[node]]
          : { keys: [], family: true };
      const entries = family ? [] : Array.from(countedOperands(formula, node).subarray(keys.length));
      if (family || entries.some((entry) => opOf(formula, entry) !== Op.Scalar)) continue;
      const text = (value: Scalar): string => scalarText(value, quoted);
      const written = keys.reduce<string[][]>(
        (all, axis) => all.flatMap((before) => valuesOf(axis).map((key) => [...before, text(key)])),
        [[]],
      );
      const { constants } = formula.terms;
      const map = written
        .map(
          (key, i) =>
            `${key.length > 1 ? `(${key.join(', ')})` : key[0]}: ${text(constants[formula.left[entries[i]]])}`,
        )
        .join(', ');
      if (!this.tables.has(map)) {
        this.tables.set(map, this.unusedName(`table_${this.tables.size + 1}`, node));
        yield `let ${this.tables.get(map)} = {${map}}\n`;
      }
      names.set(node, this.tables.get(map) ?? '');
    }
    return names;
  }

  /** Yields the definitions that a formula needs, and returns the words to write it in. */
  *definitionsOf(formula: Formula, given?: ReadonlyMap<number, string>): Generator<string, Vocabulary> {
    const uses = new Uint8ClampedArray(formula.ops.length);
    for (let node = 0; node < uses.length; node++) {
      if (opOf(formula, node) === Op.Use) uses[formula.left[node]]++;
      else if (formula.terms)
        for (const operand of operandsOf(formula, node))
          if (isTerm(opOf(formula, operand)) && hasList(opOf(formula, operand))) uses[operand]++;
    }
    const tables = yield* this.tablesOf(formula);
    const names = new Map<number, string>();
    const vocabulary: Vocabulary = {
      spell: (variable) => spelledAnywhere(labelOf(this.variables, variable)),
      nameOf: (node) => names.get(node),
      spellCoded: this.spellCoded,
      spellSymbol: this.spellSymbol,
      spellIndex: (index) => this.withSafeSymbols(index),
      tableOf: (node) => tables.get(node),
    };
    for (const [node, count] of uses.entries()) {
      const wanted = given?.get(node);
      // A definition without parameters keeps its name, which also keeps a long chain of them from nesting.
      if (count === 0 || (count === 1 && (wanted === undefined || wanted.endsWith(')')))) continue;
      const name = this.unusedName(wanted ?? `part_${node}`, node);
      yield `${names.size === 0 ? '\n' : ''}${spelled(name)} := `;
      yield* formulaPieces(formula, node, vocabulary);
      yield '\n';
      names.set(node, spelled(name));
    }
    return vocabulary;
  }
}
