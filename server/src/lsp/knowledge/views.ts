/** What the editor shows of a text. Each is a function of the text and of its store. */
import type { Survey } from '../../analysis/survey.js';
import { constraintCount, type Problem } from '../../formula/problem.js';
import { hasErrors } from '../../language/read.js';
import { marksOf } from '../../output/findings/marks.js';
import { claimMarks, claimTally } from '../../output/reasons/claims.js';
import { verdictText } from '../../output/verdicts.js';
import type { Knowledge } from '../../questions/explain.js';
import type { ClaimsKnown } from '../../questions/prove.js';
import type { Reason } from '../../solvers/budget.js';
import type { Finding } from '../../text/diagnostic.js';
import { claimsKnown } from '../claims/checking.js';
import { MOST_SUMMARIES, timeLimitNames } from '../claims/views.js';
import type { Snapshot } from '../documents/snapshot.js';
import { analysesIn } from '../settings.js';
import type { Best } from './outcomes.js';
import { withCost } from './scores.js';
import type { Analysing, Known } from './store.js';

/** The survey, without what the settings switch off. Where the analyses do not run, nothing is marked or hinted. */
export function shownSurvey({ survey, analysing }: Known): Knowledge | undefined {
  return analysing?.stage === 'running' ? chosenOf(survey, analysing) : undefined;
}

export function shownBest({ best, analysing }: Known): Best | undefined {
  return analysing?.stage === 'running' && analysing.settings.best ? best : undefined;
}

export function shownClaims({ problem, store: { known } }: Snapshot): ClaimsKnown | undefined {
  const { analysing } = known;
  return problem && analysing?.stage === 'running'
    ? claimsKnown(problem, known, analysing.claims)
    : undefined;
}

function chosenOf(survey: Survey, { settings, survey: ending }: Analysing): Knowledge {
  const { status, valid } = survey;
  const chosen = analysesIn(settings).map((analysis) => [analysis, survey[analysis]]);
  const domains = settings.forced ? survey.domains : undefined;
  return { ...(Object.fromEntries(chosen) as Survey), domains, status, valid, ...ending };
}

/** The text of the lens and the status bar. It is empty if there is nothing to say. */
export function verdictOf(snapshot: Snapshot): string {
  const { survey, best, analysing } = snapshot.store.known;
  if (!analysing || analysing.stage === 'reading' || hasErrors(snapshot.file)) return '';
  const { stage, settings, reason } = analysing;
  const { problem } = snapshot;
  if (!problem) return stage === 'unexpanded' ? unexpandedText(reason, settings.timeLimit) : 'expanding…';
  // Where the analyses do not run, there is only a verdict that the user has asked for.
  if (stage !== 'running' && !survey.status) return '';
  const verdict = withCost(
    verdictText(problem, chosenOf(survey, analysing), settings.timeLimit),
    problem,
    settings.best ? best : undefined,
  );
  const claims = shownClaims(snapshot);
  return claims ? withTally(verdict, problem, claims) : verdict;
}

function unexpandedText(reason: Reason | undefined, timeLimit: number): string {
  if (reason === 'timeout') return `not expanded after ${timeLimit} s`;
  return reason === 'memory' ? 'too large to expand' : 'not expanded: the worker crashed';
}

/** `satisfiable · 27 models · 3 of 4 claims hold`. Without constraints, the claims are all there is to tell. */
function withTally(verdict: string, problem: Problem, claims: ClaimsKnown): string {
  if (!problem.claims) return verdict;
  const tally = claims.isFinal ? claimTally(problem, claims) : 'checking claims…';
  return constraintCount(problem.logic) === 0 ? tally : `${verdict} · ${tally}`;
}

/** What is marked in the text. The user asked for the check of a model, so it shows where the analyses do not run too. */
export function marksIn(snapshot: Snapshot): readonly Finding[] {
  const { modelMarks = [] } = snapshot.store.known;
  return modelMarks.length > 0 ? [...analysisMarks(snapshot), ...modelMarks] : analysisMarks(snapshot);
}

function analysisMarks(snapshot: Snapshot): readonly Finding[] {
  const { known } = snapshot.store;
  const survey = shownSurvey(known);
  const claims = shownClaims(snapshot);
  const { problem } = snapshot;
  if (!problem || !survey || !claims) return [];
  return snapshot.latest(analysisMarks, [known], () => [
    ...marksOf(
      problem,
      snapshot.file,
      survey,
      snapshot.findings,
      snapshot.client.hasPanel ? '"Solve formula"' : undefined,
    ).filter(({ code }) => code !== 'unsatisfiable' || known.analysing?.settings.core),
    ...snapshot.latest(claimMarks, [claims.verdicts, claims.isFinal], () =>
      claimMarks(problem, claims, timeLimitNames.typing, MOST_SUMMARIES),
    ),
  ]);
}
