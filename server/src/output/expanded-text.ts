/** A problem as a flat `.bool` file, which has the same variables in the same order, and the same models. */
import { labelOf, labelOfNumber, numberFinder } from '../cnf/variables.js';
import { constraintCountOf, Op, opOf, rootsOfConstraint, type Formula } from '../formula/formula.js';
import { formulaOf } from '../formula/normal-forms.js';
import { constraintSpan, withDisplayNames, type Problem } from '../formula/problem.js';
import { isHelperName, spelled, spelledElement } from '../formula/spelling.js';
import { formulaPieces, type Vocabulary } from '../formula/writing.js';
import { ByteWriter, type Chunks } from '../text/byte-writer.js';
import { placeOf } from '../text/places.js';
import { excerptOf } from '../text/source.js';

const LINE_LENGTH = 100;
const LONGEST_COMMENT = 200;

export function* expandedText(problem: Problem): Chunks {
  const out = new ByteWriter();
  for (const piece of pieces(withDisplayNames(problem))) {
    out.text(piece);
    if (out.isFull) yield out.take();
  }
  yield out.take();
}

/** DIMACS may name a variable as the language names a helper. */
function allowed(name: string): string {
  return isHelperName(name) ? `${name} ` : name;
}

function* pieces(problem: Problem): Generator<string> {
  const { variables, logic, source } = problem;
  const formula = formulaOf(logic, problem.clauseSpans);
  const { projection } = logic;
  yield* listOfNames('var', variables.total, (i) => labelOfNumber(variables, i + 1));
  if (projection) yield* listOfNames('show', projection.length, (i) => labelOf(variables, projection[i]));

  const names = namesOfShared(problem, formula);
  const vocabulary: Vocabulary = {
    spell: (variable) => spelledElement(allowed(labelOf(variables, variable))),
    nameOf: (node) => names.get(node),
  };
  if (names.size > 0) yield '\n';
  for (const [node, name] of names) {
    yield `${name} := `;
    yield* formulaPieces(formula, node, vocabulary);
    yield '\n';
  }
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
}

function* listOfNames(keyword: string, count: number, nameAt: (index: number) => string): Generator<string> {
  let length = 0;
  for (let i = 0; i < count; i++) {
    const name = spelled(allowed(nameAt(i)));
    const isFull = (length += name.length + 2) > LINE_LENGTH;
    if (isFull) length = name.length;
    yield (i === 0 ? `${keyword} ` : isFull ? ',\n  ' : ', ') + name;
  }
  if (count > 0) yield '\n';
}

/** What is used more than once stays a definition, since writing it out could take exponential space. */
function namesOfShared({ definitionNames, variables }: Problem, formula: Formula): Map<number, string> {
  const uses = new Uint8ClampedArray(formula.ops.length);
  for (let node = 0; node < uses.length; node++)
    if (opOf(formula, node) === Op.Use) uses[formula.left[node]]++;
  const find = numberFinder(variables);
  const taken = new Set<string>();
  const names = new Map<number, string>();
  uses.forEach((count, node) => {
    const given = definitionNames?.get(node);
    // A definition without parameters keeps its name, which also keeps a long chain of them from nesting.
    if (count === 0 || (count === 1 && (given === undefined || given.endsWith(')')))) return;
    let name = given ?? `part_${node}`;
    while (taken.has(name) || find(name, 'name-only') !== undefined) name += `_${node}`;
    taken.add(name);
    names.set(node, spelled(name));
  });
  return names;
}
