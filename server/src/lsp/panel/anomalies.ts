/** A feature model's anomalies, each with its reason. */
import { labelOf } from '../../cnf/variables.js';
import { anomalyList, type Anomaly } from '../../output/reasons/anomalies.js';
import { rangeOf } from '../../output/reasons/quotes.js';
import type { AnomaliesView, AnomalyView } from '../../protocol/reasons.js';
import * as ask from '../../questions/ask.js';
import { final, type Limits } from '../../questions/asking.js';
import { Interrupted } from '../../solvers/budget.js';
import { reasonsOf } from './reasons.js';
import type { OpenRun } from './runs.js';

export async function anomaliesOf(run: OpenRun, limits: Limits): Promise<AnomaliesView> {
  const { problem, store } = run;
  if (!store.known.survey.anomalies?.complete || !store.known.survey.causes) {
    const found = await final(ask.survey(run.under([]), ['forced', 'anomalies', 'causes'], limits));
    if (!found.anomalies && found.status !== 'unsat') throw new Interrupted(found.reason ?? 'timeout');
    store.learn(found);
  }
  const { anomalies, causes, forced } = store.known.survey;
  const all = anomalyList(problem, anomalies);
  const viewsOf = (wanted: Anomaly['code']): AnomalyView[] =>
    all.flatMap(({ code, feature, name, span, fact }) => {
      if (code !== wanted) return [];
      const grounds = causes?.get(feature);
      const reasons = grounds && reasonsOf(problem, grounds, { given: 'assumed' });
      return { name, range: rangeOf(problem.source, span), text: fact, reasons };
    });
  const isForced = new Set(forced?.literals.map(Math.abs));
  return {
    dead: viewsOf('dead-feature'),
    falseOptional: viewsOf('false-optional'),
    atomicSets: (anomalies?.atomicSets ?? [])
      .filter(([first]) => !isForced.has(first))
      .map((set) => set.map((feature) => labelOf(problem.variables, feature))),
    isComplete: anomalies?.complete !== false,
  };
}
