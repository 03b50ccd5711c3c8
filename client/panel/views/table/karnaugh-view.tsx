/** The Karnaugh map beside its terms. A term and its loops share a colour and a number. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useController, type ViewProps } from '../context.js';
import { Pending } from '../pending.js';
import { groupClass, Sheet } from './sheet.js';

const forms = {
  dnf: { label: 'DNF', joined: 'One of these terms is true', none: 'It is never true, so there is no term.' },
  cnf: {
    label: 'CNF',
    joined: 'All of these clauses are true',
    none: 'It is always true, so there is no clause.',
  },
};

export function KarnaughView({ state, words }: ViewProps & { words: string }): JSX.Element {
  const controller = useController();
  const { form } = state.view;
  const [hovered, setHovered] = useState<number>();
  const [focused, setFocused] = useState<number>();
  const { stale, result, isLoading } = state.answers.karnaugh;
  const map = result ?? stale;
  if (map === undefined) return <Pending state={state} of="karnaugh" doing="Working out the Karnaugh map" />;
  if (typeof map === 'string') return <p class="faint">{map}</p>;
  const lit = [hovered, focused].find((group) => group !== undefined && group < map.groups.length);
  // Four sheets are in Gray code, which in a square is the order 0, 1, 3, 2.
  const sheets = [0, 1, 3, 2].filter((sheet) => sheet < map.values.length);
  return (
    <div class="karnaugh" aria-busy={isLoading}>
      <h2 title={map.title}>
        Karnaugh map <span class="faint">of {map.title}</span>
      </h2>
      <div class="sheets">
        {sheets.map((sheet) => (
          <Sheet key={sheet} map={map} sheet={sheet} words={words} lit={lit} />
        ))}
      </div>
      <div class="terms">
        <div class="toolbar" role="radiogroup" aria-label="Form">
          {(['dnf', 'cnf'] as const).map((each) => (
            <label key={each}>
              <input
                type="radio"
                name="form"
                checked={form === each}
                onChange={() => controller.look({ form: each })}
              />
              Minimal {forms[each].label}
            </label>
          ))}
        </div>
        <p class="faint">
          {map.groups.length > 0 ? `${forms[map.form].joined}:` : forms[map.form].none}
          {!map.isMinimal && ' (time ran out, so this is the best so far)'}
        </p>
        <ul>
          {map.groups.map(({ text }, group) => (
            <li
              key={group}
              class={groupClass(group)}
              tabIndex={0}
              onMouseEnter={() => setHovered(group)}
              onMouseLeave={() => setHovered(undefined)}
              onFocus={() => setFocused(group)}
              onBlur={() => setFocused(undefined)}
            >
              <span class="badge">{group + 1}</span>
              <code>{text}</code>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
