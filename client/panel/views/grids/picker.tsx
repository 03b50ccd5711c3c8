/** The choices of one cell. Those that the other pins rule out are struck through. */
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Grid } from '../../../../server/src/protocol.js';
import { columnsByName } from '../../derived.js';
import { conditionIn } from '../../domains.js';
import type { Loaded } from '../../state.js';
import { useController } from '../context.js';
import { cellName, type Facts, namesIn } from './cells.js';

interface Props {
  readonly grid: Grid;
  readonly cell: number;
  readonly facts: Facts;
  readonly state: Loaded;
  readonly onPin: (choice: number, value: boolean) => void;
  readonly onUnpin: () => void;
  readonly onClose: () => void;
  /** The focus has gone elsewhere. */
  readonly onLeave: () => void;
}

export function Picker({ grid, cell, facts, state, onPin, onUnpin, onClose, onLeave }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const names = namesIn(grid, cell);
  const isPinned = names.some((name) => facts.pinned.has(name));
  const controller = useController();
  useLayoutEffect(() => {
    controller.look({ picking: names });
    return () => controller.look({ picking: undefined });
  }, []);
  const others = state.answers.alternatives.result;
  const isForcedOff = (name: string): boolean => {
    if (!isPinned) return facts.forced(name) === false;
    const condition = conditionIn(state.run, name);
    if (condition) return others?.left?.[condition.column]?.values?.includes(condition.value) === false;
    return others?.values[columnsByName(state.run.names).get(name) ?? -1] === '0';
  };
  const isRuledOut = (name: string): boolean => facts.pinned.get(name) === false || isForcedOff(name);
  const buttons = (): HTMLElement[] => [...(frame.current?.querySelectorAll('button') ?? [])];
  useLayoutEffect(() => {
    const pinned = names.findIndex((name) => facts.pinned.get(name));
    buttons()[
      pinned >= 0
        ? pinned
        : Math.max(
            names.findIndex((name) => !isRuledOut(name)),
            0,
          )
    ].focus({ preventScroll: true });
  }, []);

  const choose = (choice: number, value: boolean): void => {
    onPin(choice, value);
    if (value) onClose();
  };
  const unpin = (): void => {
    onUnpin();
    onClose();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const all = buttons();
    const place = all.indexOf(event.target as HTMLElement);
    const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    if (step) all.at((place + step) % all.length)?.focus();
    else if (key === 'Escape') onClose();
    else if (key === 'Delete' || key === 'Backspace') unpin();
    else if (key === 'Enter' && event.shiftKey && place < names.length) choose(place, false);
    else if (grid.choices.includes(key)) choose(grid.choices.indexOf(key), true);
    else return;
    event.preventDefault();
  };
  // A click on another cell moves the picker. Closing it first would shift the page under the pointer.
  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    const next = relatedTarget as Element | null;
    if (next && !frame.current?.parentElement?.contains(next)) onLeave();
  };

  return (
    <div
      ref={frame}
      class="picker"
      role="toolbar"
      aria-label={`Choices for ${cellName(grid, cell)}`}
      onKeyDown={onKeyDown}
      onFocusOut={onFocusOut}
    >
      <code>{cellName(grid, cell)}</code>
      {names.map((name, choice) => (
        <button
          key={name}
          class={isRuledOut(name) ? 'choice ruled-out' : 'choice'}
          aria-label={`${grid.choices[choice]}${isRuledOut(name) ? ', ruled out' : ''}`}
          aria-pressed={facts.pinned.get(name) === true}
          title={isRuledOut(name) ? 'Ruled out. Pin it to see why.' : `Pin ${name}`}
          onClick={({ shiftKey }) => choose(choice, !shiftKey)}
        >
          {grid.choices[choice]}
        </button>
      ))}
      {isPinned && <button onClick={unpin}>Unpin</button>}
      <button onClick={onClose}>Close</button>
    </div>
  );
}
