import { draw } from '../../output/pictures/diagram.js';
import { momentDiagram } from '../../output/pictures/search.js';
import { sentenceOf, shortClauseText } from '../../output/runs/narration.js';
import type { Params, Pin, StepView } from '../../protocol.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import type { OpenRun } from './runs.js';
import { nodeNamer, stepNames } from './step-names.js';

const MOST_LISTED = 200;

export async function stepView(
  run: OpenRun,
  { pins, solver, index, most = MOST_LISTED }: Params<'step'>,
  limits: Limits,
): Promise<StepView> {
  const subject = run.under(pins);
  const moment = await ask.step(subject, { ...limits, solver, index, mostClauses: most });
  const { steps, standing } = moment;
  const { spell, explained } = await stepNames(subject.problem, limits);
  const nameNode = standing.kind === 'dag' ? nodeNamer(standing.dag, spell) : undefined;
  const last = steps[steps.length - 1];
  const diagram = momentDiagram(moment, spell);
  return {
    index: moment.index,
    isLast: last.kind === 'end',
    isCutShort:
      last.kind === 'end' && last.answer.status === 'unknown' && last.answer.reason !== 'incomplete',
    sentences: steps.map((step) => sentenceOf(step, spell, nameNode)),
    clauses:
      standing.kind === 'clauses'
        ? {
            shown: standing.clauses.map((clause) => shortClauseText(clause, spell)),
            remaining: standing.remaining,
            assigned: standing.assigned
              .slice(-most)
              .map((literal): Pin => [spell(Math.abs(literal)), literal > 0]),
            assignedCount: standing.assigned.length,
          }
        : undefined,
    helpers: explained(),
    picture: diagram && (await draw(diagram, ask.placer(limits))),
  };
}
