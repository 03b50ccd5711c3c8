/** Why there is no model, and the ways out. The Result and Explore tabs both show it. */
import type { JSX } from 'preact';
import { conditionIn, pinText } from '../domains.js';
import { pinsToDrop } from '../pins.js';
import { useController, type ViewProps } from './context.js';
import { coreChoices, ExportMenus } from './export-menus.js';
import { LongList } from './long-list.js';
import { SourceLink } from './parts.js';
import { Pending, Shortfall } from './pending.js';
import { Quotes } from './quotes.js';
import { Argument } from './reasons.js';
import { namesText, number, underPins } from './words.js';
export function Clash({ state, onUnpin }: ViewProps & { onUnpin?: () => void }): JSX.Element {
  const controller = useController();
  const clash = state.answers.clash.result;
  if (!clash)
    return (
      <Pending
        state={state}
        of="clash"
        doing={`There is no model${underPins(state.pins)}. Looking for the reason`}
      />
    );
  const { core, pins, heading, arePinsMinimal, shortage } = clash;
  const names = pins.map(([name]) => name);
  const drop = (dropped: readonly string[]) => (): void => {
    controller.unpin(dropped);
    onUnpin?.();
  };
  const hasArgument = !shortage && core.argument.some(({ quote }) => quote);
  return (
    <>
      {pins.length > 0 ? (
        <>
          <p class="strong" role="alert">
            No model has{' '}
            {namesText(
              pins.map((pin) =>
                conditionIn(state.run, pin[0]) ? pinText(state.run, pin) : `${pin[0]} = ${pin[1]}`,
              ),
              ' and ',
            )}
            .
          </p>
          <p class="toolbar wrapping">
            {pins.length > 1 && (
              <button class="primary" onClick={drop(pinsToDrop(clash))}>
                Drop the earlier {pins.length === 2 ? 'pin' : 'pins'}: {namesText(pinsToDrop(clash))}
              </button>
            )}
            <button onClick={drop(names.slice(-1))}>
              Drop the {pins.length > 1 && 'newer '}pin: {names.at(-1)}
            </button>
          </p>
        </>
      ) : (
        state.pins.length > 0 && (
          <p class="strong" role="alert">
            There is no model, whatever is pinned.
          </p>
        )
      )}
      {!shortage && !(arePinsMinimal && core.minimal) && (
        <Shortfall of="clash" text="Time ran out, so some of what is blamed here may play no part." />
      )}
      {(hasArgument || shortage) && pins.length === 0 && <h2>Why there is no model</h2>}
      {shortage?.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {hasArgument && <Argument reasons={core} />}
      <div class="toolbar titled">
        <h2>{pins.length > 0 && core.minimal ? 'That breaks' : heading}</h2>
        <ExportMenus choices={[...coreChoices(state.run), { kind: 'report' }]} />
      </div>
      {core.minimal && core.total > 1 && (
        <p class="faint">
          Without any one of these {number(core.total)}, the others can hold.{' '}
          {!hasArgument && !shortage && core.argument.at(0)?.text}
        </p>
      )}
      <Quotes state={state} list="core" reasons={core} />
    </>
  );
}

/** On a large file this comes long before the core. */
export function ClashingSections({ state }: ViewProps): JSX.Element {
  const { result } = state.answers.sections;
  if (!result?.sections.length)
    return <Pending state={state} of="sections" doing="Looking for the sections that clash" />;
  const row = (index: number): JSX.Element => {
    const { range, text, size } = result.sections[index];
    return (
      <>
        <SourceLink range={range} />
        <span>
          {text} <span class="faint">({size})</span>
        </span>
      </>
    );
  };
  return (
    <>
      <h2>{result.heading}</h2>
      <div class="quotes">
        <LongList label="Sections" count={result.sections.length} row={row} />
      </div>
    </>
  );
}
