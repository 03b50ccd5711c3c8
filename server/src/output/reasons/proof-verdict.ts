/** What the check of a DRAT proof has found. */
import type { Problem } from '../../formula/problem.js';
import type { ProofVerdict } from '../../questions/verify-proof.js';
import { grouped, plural } from '../../text/wording.js';
import { jsonText } from '../json.js';

const MOST_SHOWN_LITERALS = 100;

export const proofVerdictFormats = {
  text: (problem: Problem, verdict: ProofVerdict): string[] =>
    linesOf(problem, verdict).map((line) => `${line}\n`),
  json: (_: Problem, verdict: ProofVerdict): string[] => jsonText(verdict),
};

/** The verdict on one line, for a notification. */
export function proofMessage(problem: Problem, verdict: ProofVerdict): string {
  const [headline, ...rest] = linesOf(problem, verdict);
  const sentences = rest.map((line) => (line.startsWith(' ') ? `${line.trim()}.` : line));
  return [`The proof is ${headline}.`, ...sentences].join(' ');
}

function linesOf(problem: Problem, verdict: ProofVerdict): string[] {
  if (verdict.valid)
    return ['valid', `The proof shows that there is no model. It has ${plural(verdict.lemmas, 'lemma')}.`];
  return ['not valid', ...faultOf(verdict), ...signsOfAnotherFile(problem, verdict)];
}

function faultOf({ lemma, lemmas }: ProofVerdict): string[] {
  if (lemmas === 0)
    return [
      'The proof has no lemmas.',
      "Give the file that the solver wrote its proof to, as in 'cadical problem.cnf proof.drat'.",
    ];
  if (!lemma)
    return [
      `The proof ends after ${plural(lemmas, 'lemma')}, before it reaches the empty clause.`,
      'It is cut off, or the solver did not answer unsatisfiable. Let the solver run to its end.',
    ];
  const { number, line, literals } = lemma;
  const place = line === undefined ? '' : `, on line ${grouped(line)},`;
  const left = literals.length - MOST_SHOWN_LITERALS;
  const words = [...literals.slice(0, MOST_SHOWN_LITERALS), left > 0 ? `and ${grouped(left)} more` : 0];
  return [
    `Lemma ${grouped(number)}${place} does not follow from the clauses before it:`,
    `  ${words.join(' ')}${literals.length === 0 ? ' (the empty clause)' : ''}`,
    'Check that the proof was written for this very file.',
  ];
}

function signsOfAnotherFile({ logic }: Problem, { unmatchedDeletions: count }: ProofVerdict): string[] {
  const signs: string[] = [];
  if (count > 0)
    signs.push(
      `It deletes ${plural(count, 'clause')} that ${count === 1 ? 'is' : 'are'} not there, so it may be the proof of another file.`,
    );
  if (logic.kind === 'formula')
    signs.push(
      "The proof of a formula must refute the clauses that 'satlens cnf --encoding compact' writes.",
    );
  return signs;
}
