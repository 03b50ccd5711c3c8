/** A problem as a flat `.bool` file, which has the same variables in the same order, and the same models. */
import { labelOf, labelOfNumber, numberFinder, type Variables } from '../../cnf/variables.js';
import type { Claims } from '../../formula/claims.js';
import {
  constraintCountOf,
  isBinary,
  Op,
  opOf,
  rootsOfConstraint,
  type Formula,
} from '../../formula/formula.js';
import { formulaOf } from '../../formula/normal-forms.js';
import type { Objectives } from '../../formula/objectives.js';
import { constraintSpan, withDisplayNames, withFreeNames, type Problem } from '../../formula/problem.js';
import { isHelperName, spelled, spelledAnywhere } from '../../formula/spelling.js';
import { formulaPieces, type Vocabulary } from '../../formula/writing.js';
import { ByteWriter, type Chunks } from '../../text/byte-writer.js';
import { SatlensError } from '../../text/errors.js';
import { placeOf } from '../../text/places.js';
import { excerptOf } from '../../text/source.js';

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
  yield* listOfNames('var', variables.total, (i) => labelOfNumber(variables, i + 1));
  if (projection) yield* listOfNames('show', projection.length, (i) => labelOf(variables, projection[i]));

  const naming = new Naming(problem);
  const vocabulary = yield* naming.definitionsOf(formula, problem.definitionNames);
  let wasExpanded = true;
  for (let constraint = 0; constraint < constraintCountOf(formula); constraint++) {
    const isExpanded = formula.grouping?.isExpanded[constraint] === 1;
    if (isExpanded || wasExpanded) yield '\n';
    wasExpanded = isExpanded;
    if (isExpanded) {
      const span = constraintSpan(problem, constraint);
      yield `// line ${placeOf(source, span.start).line}: ${excerptOf(source, span, LONGEST_COMMENT)}\n`;
    }
    for (const root of rootsOfConstraint(formula, constraint)) {
      yield* formulaPieces(formula, root, vocabulary);
      yield '\n';
    }
  }
  if (problem.objectives) yield* objectivePieces(problem.objectives, naming);
  if (problem.claims) yield* claimPieces(problem.claims, naming);
}

function* joined(
  formula: Formula,
  roots: Int32Array,
  vocabulary: Vocabulary,
  separator: string,
  before: (index: number) => string,
): Generator<string> {
  for (const [index, root] of roots.entries()) {
    const isCompound = isBinary(opOf(formula, root)) || opOf(formula, root) === Op.Use;
    yield `${index > 0 ? separator : ''}${before(index)}${isCompound ? '(' : ''}`;
    yield* formulaPieces(formula, root, vocabulary);
    if (isCompound) yield ')';
  }
}

function* objectivePieces({ list, formula, weights }: Objectives, naming: Naming): Generator<string> {
  const vocabulary = yield* naming.definitionsOf(formula);
  for (const { isMaximized, first, end } of list) {
    yield `\n${isMaximized ? 'maximize' : 'minimize'}(\n  ${first === end ? 'false' : ''}`;
    const weightOf = (index: number): string =>
      weights[first + index] === 1n ? '' : `${weights[first + index]} * `;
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

function* listOfNames(keyword: string, count: number, nameAt: (index: number) => string): Generator<string> {
  let length = 0;
  for (let i = 0; i < count; i++) {
    const name = (isHelperName(nameAt(i)) ? spelledAnywhere : spelled)(nameAt(i));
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
  private readonly taken = new Set<string>();

  constructor(problem: Problem) {
    this.variables = withFreeNames(problem).variables;
    this.find = numberFinder(this.variables);
  }

  /** Yields the definitions that a formula needs, and returns the words to write it in. */
  *definitionsOf(formula: Formula, given?: ReadonlyMap<number, string>): Generator<string, Vocabulary> {
    const uses = new Uint8ClampedArray(formula.ops.length);
    for (let node = 0; node < uses.length; node++)
      if (opOf(formula, node) === Op.Use) uses[formula.left[node]]++;
    const names = new Map<number, string>();
    const vocabulary: Vocabulary = {
      spell: (variable) => spelledAnywhere(labelOf(this.variables, variable)),
      nameOf: (node) => names.get(node),
    };
    for (const [node, count] of uses.entries()) {
      const wanted = given?.get(node);
      // A definition without parameters keeps its name, which also keeps a long chain of them from nesting.
      if (count === 0 || (count === 1 && (wanted === undefined || wanted.endsWith(')')))) continue;
      let name = wanted ?? `part_${node}`;
      while (this.taken.has(name) || this.find(name, 'name-only') !== undefined) name += `_${node}`;
      this.taken.add(name);
      yield `${names.size === 0 ? '\n' : ''}${spelled(name)} := `;
      yield* formulaPieces(formula, node, vocabulary);
      yield '\n';
      names.set(node, spelled(name));
    }
    return vocabulary;
  }
}
