import type { JSX } from 'preact';
import type { CoreFormat, ModelFormat, Run, StepsFormat, TableFormat } from '../../../server/src/protocol.js';
import type { Choice } from '../exhibits.js';
import { useController } from './context.js';
import { Menu, type MenuItem } from './menu.js';
const formatLabels: Record<ModelFormat | CoreFormat | TableFormat | StepsFormat, string> = {
  svg: 'The picture, as SVG',
  dimacs: 'DIMACS',
  text: 'Text',
  json: 'JSON',
  csv: 'CSV',
  sheet: 'Sheet, with the grids',
  competition: 'DIMACS v lines',
  markdown: 'Markdown',
  latex: 'LaTeX',
};

export function modelChoices({ isDimacs, hasGrids }: Run, kind: 'model' | 'row' | 'example'): Choice[] {
  const formats: ModelFormat[] = ['text', 'json', 'csv'];
  if (hasGrids) formats.push('sheet');
  if (isDimacs) formats.push('competition');
  return formats.map((format) => ({ kind, format }));
}

export function coreChoices({ isDimacs }: Run): Choice[] {
  return (['text', 'json', 'csv', ...(isDimacs ? (['dimacs'] as const) : [])] as const).map((format) => ({
    kind: 'core',
    format,
  }));
}

function labelOf({ kind, format }: Choice): string {
  if (kind === 'pairwise') return 'Pairwise test cases, as CSV';
  return format ? formatLabels[format] : kind === 'circuit' ? 'SVG' : 'Report';
}

/** `more` are further things to save, with their own labels. */
export function ExportMenus({
  choices,
  more = [],
}: {
  choices: readonly Choice[];
  more?: readonly Choice[];
}): JSX.Element {
  const { transfers } = useController();
  const saving = (label: string, choice: Choice): MenuItem => [label, () => void transfers.save(choice)];
  return (
    <span class="group exports">
      <Menu
        label="Copy"
        items={choices.map((choice) => [labelOf(choice), () => void transfers.copy(choice)])}
      />
      <Menu
        label="Save"
        items={[
          ...choices.map((choice) => saving(labelOf(choice), choice)),
          ...more.map((choice) =>
            saving(`${choice.kind === 'pairwise' ? '' : 'All as '}${labelOf(choice)}`, choice),
          ),
        ]}
      />
    </span>
  );
}
