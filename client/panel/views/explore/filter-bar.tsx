import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { configurationOf, shownColumns } from '../../derived.js';
import { countPassing, type FilterName, filters } from '../../states.js';
import { useController, type ViewProps } from '../context.js';
import { FilterInput } from '../parts.js';
import { number } from '../words.js';
import { focusVariables } from './variable-list.js';
export function focusSearch(): void {
  document.querySelector<HTMLInputElement>('#variable-search')?.select();
}

export function FilterBar({ state }: ViewProps): JSX.Element {
  const controller = useController();
  const configuration = configurationOf(state);
  const { unpinned, before } = configuration;
  const isComplete = state.answers.states.result?.isComplete === true;
  const labels = useMemo(() => {
    const isKnown: Record<FilterName, boolean> = {
      all: true,
      open: isComplete,
      pinned: true,
      follows: isComplete,
      on: isComplete,
      changed: isComplete && before !== undefined,
      dead: unpinned?.isComplete === true,
      core: unpinned?.isComplete === true,
    };
    return (Object.keys(filters) as FilterName[]).map((name) => {
      const count = isKnown[name]
        ? number(countPassing(configuration, filters[name], shownColumns(state.run)))
        : 'not known';
      return [name, `${filters[name].label} (${count})`];
    });
  }, [configuration, isComplete]);
  return (
    <>
      <FilterInput
        state={state}
        list="variables"
        id="variable-search"
        onKeyDown={({ key }) => (key === 'Enter' || key === 'ArrowDown') && focusVariables()}
      />
      <select
        aria-label="Show"
        value={state.view.filter}
        onChange={({ currentTarget }) => controller.look({ filter: currentTarget.value as FilterName })}
      >
        {labels.map(([name, label]) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
    </>
  );
}
