import { draw } from '../../output/pictures/diagram.js';
import { momentDiagram } from '../../output/pictures/search.js';
import { detailsOf, sentenceOf } from '../../output/runs/narration.js';
import { shortClauseText, Voice } from '../../output/runs/voice.js';
import { workingFormats } from '../../output/runs/working-formats.js';
import type { Params, Pin, StepView } from '../../protocol.js';
import type { Exhibit } from '../../protocol/exports.js';
import type { StepsScope } from '../../protocol/steps.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import type { Order } from '../../questions/method.js';
import { problemOfClaim, type TraceRequest } from '../../questions/steps.js';
import type { Subject } from '../../questions/subject.js';
import type { AlgorithmStanding } from '../../solvers/textbook/steps.js';
import type { Export } from '../files/huge-exports.js';
import type { OpenRun } from './runs.js';
import { nodeNamer, stepNames } from './step-names.js';

const MOST_LISTED = 200;
const MOST_TO_CHOOSE = 40;
const LAST_STEP = -1;

function subjectOf(run: OpenRun, { pins, claim }: StepsScope): Subject {
  const subject = run.under(pins);
  if (claim === undefined || !subject.problem.claims?.list[claim]) return subject;
  const kept = run.remember<{ subject?: Subject; claim?: number }>(subjectOf, pins, () => ({}));
  if (kept.claim !== claim)
    kept.subject = { problem: problemOfClaim(subject.problem, claim), assumptions: subject.assumptions };
  kept.claim = claim;
  return kept.subject ?? subject;
}

function orderOf(typed = ''): Order | undefined {
  const word = typed.trim();
  if (word === 'text' || word === 'alphabetical') return word;
  const names = word.match(/(?:"[^"]*"|\[[^\]]*\]|[^,\s<])+/g);
  return names?.map((name) => [name.replace(/^"(.*)"$/, '$1')]);
}

function requestOf({ solver, order, phase, decisions }: StepsScope, limits: Limits): TraceRequest {
  return {
    ...limits,
    solver,
    encoding: 'small',
    order: orderOf(order),
    phase,
    decisions: new Map(decisions),
  };
}

function pictureNameOf(standing: AlgorithmStanding): string {
  if (standing.kind === 'clauses') return standing.graph ? 'Implication graph' : 'Search tree';
  return { dag: 'Marked DAG', refutation: 'Refutation', tableau: 'Tableau' }[standing.kind];
}

export async function stepView(run: OpenRun, params: Params<'step'>, limits: Limits): Promise<StepView> {
  const { index, most = MOST_LISTED } = params;
  const subject = subjectOf(run, params);
  const moment = await ask.step(subject, {
    ...requestOf(params, limits),
    index: index === LAST_STEP ? 'last' : index,
    mostClauses: most,
  });
  const { steps, standing, nextDecision } = moment;
  const { spell, explained } = await stepNames(subject.problem, moment.helpers, limits);
  const voice = new Voice(spell);
  if (standing.kind === 'dag') voice.nameNode = nodeNamer(standing.dag, spell);
  if (standing.kind === 'tableau') voice.formula = standing.formula;
  const last = steps[steps.length - 1];
  const diagram = momentDiagram(moment, spell);
  const clauses = standing.kind === 'clauses' ? standing : undefined;
  const open = [...new Set(clauses?.clauses.flat().map(Math.abs))]
    .slice(0, MOST_TO_CHOOSE)
    .sort((a, b) => a - b);
  return {
    index: moment.index,
    isLast: last.kind === 'end',
    isCutShort:
      last.kind === 'end' && last.answer.status === 'unknown' && last.answer.reason !== 'incomplete',
    sentences: steps.map((step, i) => sentenceOf(step, voice, steps[i - 1])),
    details: last.kind === 'start' || last.kind === 'root' ? [] : detailsOf(last, voice),
    clauses: clauses && {
      shown: clauses.clauses.map((clause) => shortClauseText(clause, spell)),
      numbers: clauses.numbers,
      remaining: clauses.remaining,
      assigned: clauses.assigned.slice(-most).map((literal): Pin => [spell(Math.abs(literal)), literal > 0]),
      assignedCount: clauses.assigned.length,
    },
    choice: nextDecision
      ? { ordinal: nextDecision, variables: open.map((variable) => [spell(variable), variable]) }
      : undefined,
    helpers: explained(),
    picture: diagram && (await draw(diagram, ask.placer(limits))),
    pictureName: pictureNameOf(standing),
  };
}

export function stepsExport(
  run: OpenRun,
  exhibit: Extract<Exhibit, { kind: 'steps' }>,
  limits: Limits,
): Export {
  const { format, index } = exhibit;
  const working = ask.working(subjectOf(run, exhibit), requestOf(exhibit, limits));
  return {
    output: workingFormats[format](working, index === LAST_STEP ? 'last' : index),
    note: () => (format === 'svg' ? 'the picture' : 'the steps'),
  };
}
