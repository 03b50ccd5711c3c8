/**
 * Simplifies a passage, or converts it to a normal form. The file keeps its models, variables and comments.
 *
 *     «a and b or a and not b» -> c    becomes    var b
 *                                                 a -> c
 */
import type { Simplifying } from '../../analysis/simplifying/simplify.js';
import { constraintCountOf, type Formula, rootsOfConstraint } from '../../formula/formula.js';
import { formulaOf } from '../../formula/normal-forms.js';
import { constraintSpan, type Problem } from '../../formula/problem.js';
import type { Speller } from '../../formula/spelling.js';
import { subformula } from '../../formula/subformula.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { hasErrors, type InputFile, problemOf } from '../../language/read.js';
import { ownText } from '../../language/syntax/nodes.js';
import { scan } from '../../language/syntax/scanner.js';
import { Token, tokenSpan, tokenText } from '../../language/syntax/tokens.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { solutionOf } from '../../questions/search.js';
import { NO_TERMS } from '../../questions/simplify.js';
import { applyEdits, type Edit } from '../../text/diagnostic.js';
import { SatlensError } from '../../text/errors.js';
import { lineBreakOf, type Source, sourceFromText } from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import { expanded, read } from '../documents/reading.js';
import { withDefinitionsKept } from './kept-definitions.js';
import { rootsOfOtherRules } from './other-rules.js';
import type { Passage } from './passage.js';
import { replacement, spellerIn, writtenFor } from './replacement.js';

export interface Rewriting {
  readonly title: string;
  readonly form?: Simplifying['form'];
  readonly usesOtherRules?: boolean;
}

export const rewritings: readonly Rewriting[] = [
  { title: 'Simplify' },
  { title: 'Simplify, given the other rules', usesOtherRules: true },
  { title: 'Convert to DNF', form: 'dnf' },
  { title: 'Convert to CNF', form: 'cnf' },
  { title: 'Convert to NNF', form: 'nnf' },
];

export interface Selected {
  readonly file: FormulaFile;
  readonly problem: Problem;
  readonly passage: Passage;
}

export interface Rewritten {
  readonly edit?: Edit;
  /** Why there is no edit, or what to know about it. */
  readonly message?: string;
}

const CANNOT =
  'This formula depends on the text around it, so it was left as it is. Select a larger part, or the whole statement.';

const LONGEST_RESULT = 100_000;

interface Reading {
  readonly source: Source;
  readonly file: InputFile;
}

async function readWhole(text: string, { linked }: FormulaFile, limits: Limits): Promise<Reading> {
  const source = sourceFromText(text, '');
  return { source, file: await expanded(await read(source, { from: 'bool', linked }, limits), limits) };
}

/** Parentheses do not count, so that a formula is not rewritten for their sake. */
function sizeOf(text: string): number {
  return scan(text).kinds.filter((kind: Token) => kind !== Token.Open && kind !== Token.Close).length;
}

function bareText(text: string): string {
  const tokens = scan(text);
  return Array.from(tokens.kinds, (_, token) => tokenText(tokens, token).replaceAll(' ', '')).join(' ');
}

interface Question {
  readonly question: Simplifying;
  readonly spell: Speller;
}

/**
 * The passage is read as one more constraint, so it has a formula even in a definition that nothing uses. A normal form
 * writes definitions out, but the shortest formula may be one that keeps them, so that is a second question.
 */
async function questionsOf(
  { file, passage }: Selected,
  old: string,
  { form, usesOtherRules }: Rewriting,
  limits: Limits,
): Promise<Question[]> {
  const text = `${ownText(file)}\n;(${old})`;
  const extended = await readWhole(text, file, limits);
  if (hasErrors(extended.file)) throw new SatlensError(CANNOT);
  const problem = problemOf(extended.source, extended.file);
  const whole = formulaOf(problem.logic);
  // The constraints of the imports follow those of the text.
  let last = constraintCountOf(whole) - 1;
  while (constraintSpan(problem, last).start > text.length) last--;
  const own = rootsOfConstraint(whole, last);
  const isBoolean = (roots: readonly number[]): boolean =>
    !whole.terms || !subformula(whole, roots).formula.terms;
  if (!isBoolean([...own])) throw new SatlensError(NO_TERMS);
  // Leaving a rule out only leaves less room to simplify.
  const others = usesOtherRules
    ? rootsOfOtherRules(file, passage.statement.index, problem).filter((root) => isBoolean([root]))
    : [];
  if (usesOtherRules)
    await checkHasModel(problem, { ...whole, roots: Int32Array.from(others), grouping: undefined }, limits);

  const writtenOut = { formula: whole, spell: spellerIn(file, problem.variables) };
  const kept = form
    ? undefined
    : withDefinitionsKept(writtenOut, problem.variables.count, text, ownText(file).length);
  return (kept ? [kept, writtenOut] : [writtenOut]).map((each) => {
    const { formula, variables } = subformula(each.formula, [...others, ...own]);
    return {
      question: {
        variableCount: variables.length,
        formula: { ...formula, roots: formula.roots.slice(others.length) },
        given: usesOtherRules ? { ...formula, roots: formula.roots.slice(0, others.length) } : undefined,
        form,
      },
      spell: (variable) => each.spell(variables[variable - 1]),
    };
  });
}

/** Rules that clash would let any formula pass for any other. */
async function checkHasModel(problem: Problem, formula: Formula, limits: Limits): Promise<void> {
  const logic = { kind: 'formula', variableCount: problem.logic.variableCount, formula } as const;
  const search = ask.solve({ problem: { ...problem, logic } }, { ...limits, ignoreObjectives: true });
  if ((await solutionOf(search)).status === 'unsat')
    throw new SatlensError(
      'The other rules have no model, so they exclude everything. Resolve their clash first.',
    );
}

/** The edit, once the edited text has been read back and found to have the same variables and models. */
async function checkedEdit(
  { file, problem, passage }: Selected,
  written: string,
  limits: Limits,
): Promise<Edit> {
  const text = ownText(file);
  const attempt = async (kept: readonly string[]): Promise<Reading & { edit: Edit }> => {
    const edit = replacement(file, passage, written, kept, lineBreakOf(problem.source));
    return { edit, ...(await readWhole(applyEdits(text, [edit]), file, limits)) };
  };
  const lostIn = (edited: InputFile): string[] => {
    const names = new Set(edited.format === 'bool' ? edited.variables.names.values() : []);
    return [...problem.variables.names.values()].filter((name) => !names.has(name));
  };
  let result = await attempt([]);
  const lost = lostIn(result.file);
  if (lost.length > 0) result = await attempt(lost);
  if (hasErrors(result.file) || lostIn(result.file).length > 0) throw new SatlensError(CANNOT);
  const edited = problemOf(result.source, result.file);
  if (
    edited.variables.total !== problem.variables.total ||
    (await ask.compare(problem, edited, limits)).relation !== 'equivalent'
  )
    throw new SatlensError(CANNOT);
  return result.edit;
}

/** Throws a `SatlensError` if it cannot be done, and `Interrupted` if the limits leave no checked result. */
export async function rewrite(subject: Selected, rewriting: Rewriting, limits: Limits): Promise<Rewritten> {
  const { file, passage } = subject;
  const { start, end } = tokenSpan(file.tokens, passage.first, passage.last);
  const old = file.tokens.text.slice(start, end);
  const results = await Promise.all(
    (await questionsOf(subject, old, rewriting, limits)).map(async ({ question, spell }) => {
      const { formula, reason } = await ask.simplifyFormula(question, limits);
      const written = writtenFor(file, passage, formula, spell);
      return { written, reason, size: sizeOf(written) };
    }),
  );
  const [{ written, reason, size }] = results.sort((a, b) => a.size - b.size);
  const { form } = rewriting;
  if (form ? bareText(written) === bareText(old) : size >= sizeOf(old)) {
    const outcome = form ? `This is already in ${form.toUpperCase()}.` : 'Nothing shorter was found.';
    return { message: reason ? `${outcome} The search stopped early, so try a smaller part.` : outcome };
  }
  if (written.length > LONGEST_RESULT)
    return {
      message: `The result has ${grouped(written.length)} characters, too many for one line. Select a smaller part, or use 'satlens simplify'.`,
    };
  return {
    edit: await checkedEdit(subject, written, limits),
    message:
      reason &&
      'The search stopped early. The new formula is equivalent, but only the best so far: a smaller part may get shorter.',
  };
}
