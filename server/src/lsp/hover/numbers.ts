/** On a number or a choice, what is left of its domain and why. On a comparison, its clauses. */
import type { DomainLeft } from '../../analysis/consequences/domains-left.js';
import type { Literal } from '../../cnf/clauses.js';
import {
  restrictionOf,
  variablesOfRuns,
  widthOf,
  type CodedVariable,
  type ValueEncoding,
} from '../../cnf/coding.js';
import { isSymbolic } from '../../cnf/domain.js';
import { codedVariableNamed, elementOf, type CodedFamily } from '../../cnf/user-variables.js';
import type { Variables } from '../../cnf/variables.js';
import { isRelation, opOf, type Formula } from '../../formula/formula.js';
import { partSpans, withFreeNames } from '../../formula/problem.js';
import { codedSpellerFor, spelled } from '../../formula/spelling.js';
import { domainText, restrictionText } from '../../formula/terms/domain-text.js';
import { formulaPieces, plainVocabulary } from '../../formula/writing.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { hasRole, namesCoded, Role } from '../../language/meaning/symbols.js';
import { hasErrors } from '../../language/read.js';
import { atToken, pathTo, sourceText, spanOf } from '../../language/syntax/nodes.js';
import { linesText } from '../../output/reasons/citing.js';
import { domainLeftText } from '../../output/reasons/explanation.js';
import * as ask from '../../questions/ask.js';
import { withAtomsFor } from '../../questions/restrictions.js';
import { joinChunks } from '../../text/byte-writer.js';
import { shortened } from '../../text/source.js';
import { grouped, plural } from '../../text/wording.js';
import type { Snapshot } from '../documents/snapshot.js';
import { shownSurvey } from '../knowledge/views.js';
import { MOST_NODES } from './loops.js';
import { codeBlock, prose, strong, wrapped, type Markup } from './markup.js';
import type { Note } from './note.js';
import { groundsParagraphs, SECONDS_TO_EXPLAIN } from './reasons.js';
import { NOT_EXPANDED } from './values.js';

const SECONDS_TO_ENCODE = 1;
const LONGEST_INSTANCE = 100;
const MOST_ELEMENTS = 12;

const encodingTexts: Record<ValueEncoding, string> = {
  direct: 'one for each value',
  order: 'each of which says "at least"',
  binary: 'its bits',
};

/** Nothing if the name at the token is no number or choice, and no family of those. */
export async function codedParagraphs(
  snapshot: Snapshot,
  file: FormulaFile,
  token: number,
): Promise<Note['paragraphs'] | undefined> {
  const { symbols, variables } = file;
  const symbol = symbols.ofToken[token];
  if (!namesCoded(file, token) && !hasRole(symbols, symbol, Role.CodedFamily)) return undefined;
  const element = pathTo(file, atToken(token)).findLast(
    ({ $type, first }) => $type === 'Indexed' && first === token,
  );
  const isFamily = element !== undefined || !hasRole(symbols, symbol, Role.Coded);
  const family = variables.coded?.find(
    ({ name, axes }) => name === symbols.names[symbol] && axes.length > 0 === isFamily,
  );
  if (!family) return [file.isExpanded ? 'An error keeps its domain from being worked out.' : NOT_EXPANDED];

  const { coding, count } = family;
  const noun = isSymbolic(coding.domain) ? 'choice' : 'number';
  const label = element && symbols.names[symbol] + sourceText(file, { first: token + 1, last: element.last });
  const variable = label ? codedVariableNamed([family], label) : isFamily ? undefined : elementOf(family, 0);
  const name = variable ? codedSpellerFor(variables)(variable.first) : `${spelled(family.name)}[…]`;
  return [
    codeBlock(wrapped(`${name} in ${domainText(coding.domain)}`), 'bool'),
    ...(variable ? await leftParagraphs(snapshot, variable) : familyLeftParagraphs(snapshot, family)),
    `${variable ? `A ${noun}. In the clauses it is` : `A family of ${plural(count, noun)}. In the clauses each is`} ${plural(widthOf(coding), 'Boolean variable')}, ${encodingTexts[coding.encoding]}.`,
  ];
}

/** By the first variable that holds each number or choice. */
export function domainsLeft(snapshot: Snapshot): ReadonlyMap<number, DomainLeft> {
  const domains = shownSurvey(snapshot.store.known)?.domains;
  return domains
    ? snapshot.cached(domains, () => new Map(domains.map((left) => [left.first, left])))
    : new Map();
}

export function isNarrowed({ values, coding }: DomainLeft): boolean {
  return values.size < coding.domain.size;
}

function leftText(variables: Variables, left: DomainLeft): string {
  return left.values.size === 1 ? restrictionText(variables, left) : domainLeftText(variables, left);
}

async function leftParagraphs(snapshot: Snapshot, variable: CodedVariable): Promise<Markup[]> {
  const { problem, signal } = snapshot;
  const left = domainsLeft(snapshot).get(variable.first);
  if (!problem || !left) return [];
  if (!isNarrowed(left)) return left.isExact ? ['Not narrowed: it can have each of these values.'] : [];
  const found = await snapshot.cached(left, () => {
    const extended = withAtomsFor(problem, [left]);
    const limits = { signal, timeLimit: SECONDS_TO_EXPLAIN };
    return ask.whyForced({ problem: extended.problem }, extended.literals[0], limits).catch(() => undefined);
  });
  const lines = found?.minimal ? `By ${linesText(problem, partSpans(problem, found.parts))}, every` : 'Every';
  return [
    prose`${lines} model has:`,
    codeBlock(wrapped(leftText(problem.variables, left)), 'bool'),
    ...(found?.minimal
      ? ['Why:', ...groundsParagraphs(problem, found)]
      : ['Finding the lines that narrow it takes too long.']),
  ];
}

function familyLeftParagraphs(snapshot: Snapshot, family: CodedFamily): Markup[] {
  const { problem } = snapshot;
  const known = domainsLeft(snapshot);
  const narrowed = [...variablesOfRuns([family])]
    .flatMap(({ first }) => known.get(first) ?? [])
    .filter(isNarrowed);
  if (!problem || narrowed.length === 0) return [];
  const lines = narrowed.slice(0, MOST_ELEMENTS).map((left) => leftText(problem.variables, left));
  const more =
    narrowed.length > lines.length ? [`// and ${grouped(narrowed.length - lines.length)} more`] : [];
  return ['Every model has:', codeBlock([...lines, ...more], 'bool')];
}

/** Nothing unless the token is the sign or the word of a formula about terms. */
export async function relationParagraphs(
  snapshot: Snapshot,
  file: FormulaFile,
  token: number,
): Promise<Note['paragraphs'] | undefined> {
  const path = pathTo(file, atToken(token));
  const owner = path.at(-1);
  if (owner?.$type !== 'Comparison' && (owner?.$type !== 'FunctionCall' || owner.first !== token))
    return undefined;
  // The span of a whole constraint takes in its parentheses.
  const around = path
    .slice(path.slice(0, -1).findLastIndex(({ $type }) => $type !== 'Group') + 1)
    .map((node) => spanOf(file, node));
  for (const formula of [file.formula, file.objectives?.formula, file.claims?.formula]) {
    if (!formula?.terms || formula.ops.length > MOST_NODES) continue;
    const isHere = (node: number): boolean =>
      isRelation(opOf(formula, node)) &&
      around.some(({ start, end }) => formula.starts[node] === start && formula.ends[node] === end);
    const nodes = [...formula.ops.keys()].filter(isHere);
    if (nodes.length > 0)
      return snapshot.cached(`clauses ${owner.id}`, () => clauseParagraphs(snapshot, file, formula, nodes));
  }
  return undefined;
}

async function clauseParagraphs(
  snapshot: Snapshot,
  file: FormulaFile,
  formula: Formula,
  nodes: readonly number[],
): Promise<Note['paragraphs']> {
  const { variables } = snapshot.problem ? withFreeNames(snapshot.problem) : file;
  const vocabulary = plainVocabulary(variables);
  const pieces = formulaPieces(formula, nodes[0], vocabulary);
  const instance = [
    nodes.length > 1 && `The first of ${plural(nodes.length, 'instance')}:`,
    codeBlock([shortened(joinChunks(pieces, LONGEST_INSTANCE + 1), LONGEST_INSTANCE)], 'bool'),
  ];
  if (hasErrors(file)) return instance;
  const limits = { signal: snapshot.signal, timeLimit: SECONDS_TO_ENCODE };
  const own = await ask.ownClauses(formula, nodes[0], variables.count, limits).catch(() => undefined);
  if (!own) return [...instance, 'Working out its clauses takes too long for a hover.'];

  const { first, count, helpers, helperClauses } = own;
  if (count === 0) return [...instance, 'The domains alone make it true, so it needs no clause.'];
  if (first[0].length === 0)
    return [...instance, 'The domains alone make it false, so it is the empty clause.'];
  // A clause of helpers alone would tell the reader nothing.
  if (first.every((clause) => clause.every((literal) => Math.abs(literal) > variables.count)))
    return [
      ...instance,
      prose`As a constraint of its own, it is ${strong(plural(count + helperClauses, 'clause'))}, with ${plural(helpers, 'helper')}.`,
    ];
  const literalText = (literal: Literal): string => {
    const restriction = Math.abs(literal) <= variables.count && restrictionOf(variables, literal);
    return restriction
      ? restrictionText(variables, restriction)
      : `${literal < 0 ? 'not ' : ''}${vocabulary.spell(Math.abs(literal))}`;
  };
  const lines = first.map((clause) => clause.map(literalText).join(' or '));
  return [
    ...instance,
    prose`As a constraint of its own, it is ${strong(plural(count, 'clause'))}:`,
    codeBlock([...lines, ...(count > lines.length ? ['…'] : [])], 'bool'),
    helpers > 0 &&
      `It also needs ${plural(helpers, 'helper')}, defined by ${plural(helperClauses, 'more clause')}.`,
  ];
}
