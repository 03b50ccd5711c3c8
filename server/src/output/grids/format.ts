/** The `text` and `grid` formats of `solve`, for a model that has groups: their grids, then the other variables. */
import type { SearchState } from '../../questions/search.js';
import { grouped } from '../../text/wording.js';
import { valueOfColumn, type Columns } from '../models/columns.js';
import type { WholeModelFormat } from '../models/model-format.js';
import { verdictLines } from '../models/notes.js';
import { settingLines, textEnding } from '../models/text.js';
import { flatGroups } from './flat-names.js';
import { columnsOutside, declaredGroups, type Group } from './groups.js';
import { gridTexts } from './text.js';

/** The declared families and, if asked for, the groups of flat names among the rest. */
export function groupsOf(
  { problem }: Pick<SearchState, 'problem'>,
  columns: Columns,
  takesFlatNames: boolean,
): Group[] {
  const declared = declaredGroups(problem.variables, columns);
  if (!takesFlatNames) return declared;
  const booleans = columnsOutside(declared, columns).filter((column) => !columns.domains?.[column]);
  return [...declared, ...flatGroups(columns, booleans)];
}

export function gridFormat(
  { goal }: Pick<SearchState, 'goal'>,
  columns: Columns,
  groups: readonly Group[],
): WholeModelFormat {
  const others = columnsOutside(groups, columns);
  const lineOf = settingLines(others.length, (place) => columns.label(others[place]));
  const isListing = goal !== 'one';
  return {
    begin: (search) => verdictLines(search).map((line) => `${line}\n`),
    *model(values, number) {
      if (isListing) yield `\nmodel ${grouped(number)}\n`;
      let gap = '';
      for (const group of groups) {
        for (const text of gridTexts(group, columns, values)) {
          yield gap;
          yield* text;
          gap = '\n';
        }
      }
      if (others.length > 0) yield gap;
      for (const [place, column] of others.entries())
        yield lineOf(place, valueOfColumn(columns, column, values[column]));
    },
    end: (search) => (isListing && search.found > 0 ? '\n' : '') + textEnding(search),
  };
}
