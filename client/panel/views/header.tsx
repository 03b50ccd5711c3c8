/** The line with the count and the pins, which is the same in all tabs. */
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { ClashView, Pin, Run } from '../../../server/src/protocol.js';
import { canComplete, statusOf } from '../derived.js';
import { pinText } from '../domains.js';
import { useController, type ViewProps } from './context.js';
import { LongList } from './long-list.js';
import { Menu, type MenuItem, Popup } from './menu.js';
import { Icon, IconButton } from './parts.js';
import { useSize } from './use-size.js';
import { number, underPins } from './words.js';
/** In pixels: a letter, what a chip needs beside its name, and the button for the rest. */
const LETTER = 7.3;
const AROUND_NAME = 40;
const REST_BUTTON = 90;

export function Header({ state }: ViewProps): JSX.Element {
  const controller = useController();
  const { pins, past, future } = state;
  const hasPins = pins.length > 0;
  const items: MenuItem[] = [
    ['Clear the pins', hasPins && (() => controller.setPins([]))],
    ['Pin a random model', canComplete(state, 'random') && (() => controller.complete('random'))],
    ['Save the pins…', hasPins && (() => void controller.transfers.save({ kind: 'pins' }))],
    ['Load pins…', () => void controller.transfers.loadPins()],
    ['Marks and keys', () => controller.look({ showsHelp: true })],
  ];
  return (
    <header>
      <div class="toolbar">
        <Tally state={state} />
        <IconButton icon="undo" label="Undo" onClick={past.length > 0 && (() => controller.undo())} />
        <IconButton icon="redo" label="Redo" onClick={future.length > 0 && (() => controller.redo())} />
        <Menu label="More" face={<Icon name="more" />} items={items} />
      </div>
      <PinChips run={state.run} pins={pins} clash={state.answers.clash.result} />
    </header>
  );
}

function Tally({ state }: ViewProps): JSX.Element {
  const controller = useController();
  const { result, error, isFinal } = state.answers.count;
  const isUnsat = statusOf(state) === 'unsat';
  const text = isUnsat
    ? 'No model'
    : (result?.text ?? (error === undefined ? 'Counting the models' : 'Not counted'));
  const isCounting = !isUnsat && !result && error === undefined;
  return (
    <span class="tally" role="status" aria-busy={isCounting}>
      <b title={result?.exact ? `Exactly ${result.exact}` : text}>
        {text}
        {underPins(state.pins)}
        {isCounting && '…'}
      </b>
      {error !== undefined && (
        <>
          <span class="faint" title={error}>
            {error}
          </span>
          {!isFinal && (
            <button class="link" onClick={() => controller.retry('count')}>
              Try again
            </button>
          )}
        </>
      )}
    </span>
  );
}

/** The newest pins, as many as fit. */
function newest(pins: readonly Pin[], width: number): readonly Pin[] {
  const firstWithin = (room: number): number =>
    1 +
    pins.findLastIndex(
      ([name, value]) => (room -= LETTER * (name.length + (value ? 0 : 4)) + AROUND_NAME) < 0,
    );
  return firstWithin(width) === 0
    ? pins
    : pins.slice(Math.min(firstWithin(width - REST_BUTTON), pins.length - 1));
}

function PinChips({
  run,
  pins,
  clash,
}: {
  run: Run;
  pins: readonly Pin[];
  clash?: ClashView | null;
}): JSX.Element {
  const controller = useController();
  const frame = useRef<HTMLDivElement>(null);
  const chips = newest(pins, useSize(frame).width);
  const clashing = useMemo(() => new Map(clash?.pins), [clash]);
  const chip = ([name, value]: Pin): JSX.Element => {
    const text = pinText(run, [name, value]);
    const drop = (): void => {
      // The chip is about to go, and with it the keyboard's focus.
      (frame.current?.querySelector<HTMLElement>('[role=dialog]') ?? frame.current)?.focus();
      controller.pin(name);
    };
    return (
      <button
        key={name}
        class={`chip is-${value} ${clashing.has(name) ? 'clashing' : ''}`}
        aria-label={`Drop the pin ${text}${clashing.has(name) ? ', which clashes' : ''}`}
        title={`Drop the pin ${text}`}
        onClick={drop}
      >
        <span>{text}</span>
        <Icon name="close" />
      </button>
    );
  };
  return (
    <div ref={frame} class="pins" role="group" aria-label="Pins" tabIndex={-1}>
      {pins.length === 0 && <span class="faint">No pins</span>}
      {chips.length < pins.length && (
        <Popup label={`${number(pins.length - chips.length)} more`} role="dialog">
          {() => <LongList label="All pins" count={pins.length} row={(index) => chip(pins[index])} />}
        </Popup>
      )}
      {chips.map(chip)}
    </div>
  );
}
