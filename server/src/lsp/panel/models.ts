/** The rows of the Models tab. */
import { upTo } from '../../analysis/session.js';
import { objectiveValues } from '../../formula/objectives.js';
import type { Problem } from '../../formula/problem.js';
import { type Columns, columnsOf } from '../../output/models/columns.js';
import type { Listing, ModelPage } from '../../protocol/models.js';
import type { Params } from '../../protocol/requests.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import type { PageRequest } from '../../questions/page.js';
import { type Search, solutionOf } from '../../questions/search.js';
import { onceEach } from '../../text/once-each.js';
import { reasonInEditor } from '../requests.js';
import type { OpenRun } from './runs.js';
import { digitsOf, modelOf, panelValuesOf } from './values.js';

const MOST_VALUES_PER_PAGE = 2_000_000;

/** A part of a listing. A listing of best models starts from the one on screen, so nothing is optimised again. */
export function listingOf(run: OpenRun, { pins, best }: Listing, request: Omit<PageRequest, 'best'>): Search {
  const subject = run.under(pins);
  const { objectives } = subject.problem;
  const model = best === undefined ? undefined : modelOf(subject.problem, best);
  return ask.page(subject, {
    ...request,
    best: model && objectives && { model, values: objectiveValues(objectives, model) },
  });
}

const withHelpers = onceEach((problem: Problem): Columns => columnsOf(problem, { helpers: true }));

export async function modelPage(run: OpenRun, params: Params<'models'>, limits: Limits): Promise<ModelPage> {
  const { skip, take } = params;
  const columns = params.helpers ? withHelpers(run.problem) : undefined;
  const width = 1 + (columns?.count ?? run.problem.variables.count);
  const limit = Math.min(take, Math.ceil(MOST_VALUES_PER_PAGE / width));
  const { problem, models, isComplete, reason } = await solutionOf(
    listingOf(run, params, { ...limits, skip, limit }),
  );
  if (models.length > 0) run.store.learn({ status: 'sat' });
  return {
    rows: models.map((model) => (columns ? digitsOf(columns.values(model)) : panelValuesOf(problem, model))),
    helperNames:
      columns && skip === 0
        ? upTo(columns.count - columns.userCount, columns.userCount).map((column) => columns.label(column))
        : undefined,
    end: isComplete ? 'all' : reason ? { problem: reasonInEditor(reason) } : 'more',
  };
}
