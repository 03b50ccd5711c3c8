/** A menu for a choice and a field for a number, with the values that are left. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { DomainView, Pin, Run } from '../../../../server/src/protocol.js';
import { pinFor, pinnedValues, pinText, spellingAt, typedPin } from '../../domains.js';

interface Props {
  readonly run: Run;
  readonly column: number;
  readonly domain: DomainView;
  /** Absent until it is known. */
  readonly left?: DomainView;
  /** Those on this variable. */
  readonly pins: readonly Pin[];
  /** Takes the place of all of those. */
  readonly onPin: (pin: Pin | undefined) => void;
}

export function focusValuePicker(column: number): void {
  document.querySelector<HTMLElement>(`#variable-${column} .value-picker`)?.focus();
}

export function ValuePicker(props: Props): JSX.Element {
  return props.domain.intervals ? <NumberField {...props} /> : <ChoiceMenu {...props} />;
}

/** A value that is ruled out can still be chosen, which then tells why it is. */
function ChoiceMenu({ run, column, domain, left = domain, pins, onPin }: Props): JSX.Element {
  const pinned = pinnedValues(run, pins).get(column);
  const open = left.values ?? [];
  return (
    <select
      class="value-picker"
      tabIndex={-1}
      aria-label={`Pin ${run.names[column]}`}
      value={pinned ?? ''}
      onChange={({ currentTarget: { value } }) => onPin(value ? pinFor(run, column, value) : undefined)}
    >
      <option value="">
        {pinned
          ? 'unpin'
          : open.length === 1
            ? open[0]
            : open.length <= 3
              ? open.join(' or ')
              : `${open.length} left`}
      </option>
      {domain.values?.map((value) => (
        <option key={value} value={value}>
          {pinned || open.includes(value) ? value : `${value} (ruled out)`}
        </option>
      ))}
    </select>
  );
}

function NumberField({ run, column, domain, left = domain, pins, onPin }: Props): JSX.Element {
  const name = spellingAt(run, column);
  const last = pins.at(-1);
  const shown = last
    ? pinText(run, last)
        .slice(name.length + 1)
        .replace(/^(=|in) /, '')
    : '';
  const [draft, setDraft] = useState<string>();
  const rule = `Type a number in ${domain.text}, a bound such as >= 10, or a range such as 10..20.`;
  const commit = (field: HTMLInputElement): void => {
    const pin = typedPin(run, column, field.value);
    const isValid = pin !== undefined || field.value.trim() === '';
    field.setCustomValidity(isValid ? '' : rule);
    if (!isValid) return void field.reportValidity();
    setDraft(undefined);
    onPin(pin);
  };
  return (
    <input
      class="value-picker"
      tabIndex={-1}
      aria-label={`Pin ${run.names[column]}`}
      title={rule}
      placeholder={left.values?.length === 1 ? left.values[0] : left.text}
      value={draft ?? shown}
      onInput={({ currentTarget }) => {
        currentTarget.setCustomValidity('');
        setDraft(currentTarget.value);
      }}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget)}
      onBlur={({ currentTarget }) =>
        draft === '' || typedPin(run, column, draft ?? '') ? commit(currentTarget) : setDraft(undefined)
      }
    />
  );
}
