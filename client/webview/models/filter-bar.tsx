import type { JSX } from 'preact';
import { number } from '../parts.js';
import { countPassing, filters, type FilterName } from './states.js';
import type { Configuration } from './use-states.js';
import { focusVariables } from './variable-list.js';

export function focusSearch(): void {
  document.querySelector<HTMLInputElement>('#variable-search')?.select();
}

interface Props {
  readonly configuration: Configuration;
  readonly filter: FilterName;
  readonly onFilter: (filter: FilterName) => void;
  readonly onText: (text: string) => void;
}

export function FilterBar({ configuration, filter, onFilter, onText }: Props): JSX.Element {
  const { answer, unpinned, before } = configuration;
  const isComplete = answer.result?.isComplete === true;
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
  return (
    <div class="toolbar filters">
      <input
        id="variable-search"
        type="search"
        placeholder="Filter variables"
        aria-label="Filter variables"
        onInput={({ currentTarget }) => onText(currentTarget.value.trim().toLowerCase())}
        onKeyDown={({ key }) => (key === 'Enter' || key === 'ArrowDown') && focusVariables()}
      />
      <select
        aria-label="Show"
        value={filter}
        onChange={({ currentTarget }) => onFilter(currentTarget.value as FilterName)}
      >
        {(Object.keys(filters) as FilterName[]).map((name) => (
          <option key={name} value={name}>
            {filters[name].label}
            {isKnown[name] && ` (${number(countPassing(configuration, filters[name]))})`}
          </option>
        ))}
      </select>
      {(filter === 'dead' || filter === 'core') && !isKnown[filter] && unpinned?.status !== 'unsat' && (
        <p class="faint">{unpinned ? 'Time ran out, so there may be more.' : 'Looking for them…'}</p>
      )}
    </div>
  );
}
