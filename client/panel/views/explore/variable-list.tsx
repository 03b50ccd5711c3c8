/** The variables with their states. It is one stop of the Tab key, and only the lines in view are drawn. */
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Pin } from '../../../../server/src/protocol.js';
import { clashingValues, configurationOf, shownColumns } from '../../derived.js';
import { conditionIn, domainAt, pinsOn } from '../../domains.js';
import { filters } from '../../states.js';
import { useController, type ViewProps } from '../context.js';
import { textOf } from '../parts.js';
import { useFocusOfPage } from '../use-focus-of-page.js';
import { useWindow } from '../use-window.js';
import { linesOf, nodesOf, placeOfCursor } from './outline.js';
import { focusValuePicker, ValuePicker } from './value-picker.js';
import { GroupHeading, VariableRow } from './variable-row.js';

const ROW_HEIGHT = 24;
const PAGE = 15;
const NONE: ReadonlySet<number> = new Set();

export function focusVariables(): void {
  document.getElementById('variables')?.focus({ preventScroll: true });
}

function isPicker(target: EventTarget | null): boolean {
  return (target as Element | null)?.matches('.value-picker') === true;
}

export function VariableList({ state }: ViewProps): JSX.Element {
  const controller = useController();
  const { run, answers } = state;
  const { names, groups } = run;
  const { filter } = state.view;
  const text = textOf(state, 'variables');
  const configuration = configurationOf(state);
  const clashing = useMemo(() => {
    const blamed = [...clashingValues(answers.clash.result).keys()];
    return new Set(blamed.map((name) => names[conditionIn(run, name)?.column ?? -1] ?? name));
  }, [answers.clash.result]);
  const { frame, size, onScroll, rows } = useWindow();
  useFocusOfPage(focusVariables);
  const repin = (column: number, pin: Pin | undefined): void => {
    const old = pinsOn(run, state.pins, column);
    controller.setPins([...state.pins.filter((each) => !old.includes(each)), ...(pin ? [pin] : [])]);
  };
  const onPin = (column: number, value: boolean | undefined): void => {
    if (!domainAt(run, column)) controller.pin(names[column], value);
    else if (value === undefined) repin(column, undefined);
    // The list takes the focus of a click first.
    else setTimeout(() => focusValuePicker(column));
  };
  const pickerOf = (column: number): { element: JSX.Element; left: string } | undefined => {
    const domain = domainAt(run, column);
    if (!domain) return undefined;
    const left = configuration.left?.[column];
    const pins = pinsOn(run, state.pins, column);
    const element = (
      <ValuePicker {...{ run, column, domain, left, pins }} onPin={(pin) => repin(column, pin)} />
    );
    return { element, left: left?.values?.length === 1 ? left.values[0] : (left ?? domain).text };
  };
  const onWhy = (column: number): void => controller.look({ why: names[column] });

  // Each search has its own folds and cursor, so that it starts at its first match, and hides none.
  const search = `${filter} ${text}`;
  const [views, setViews] = useState<Record<string, { folded: ReadonlySet<number>; cursor: number }>>({});
  const { folded = NONE, cursor = -1 } = views[search] ?? {};
  const update = (next: Partial<(typeof views)[string]>): void =>
    setViews((old) => ({
      'all ': old['all '],
      [search]: { ...(old[search] ?? { folded, cursor }), ...next },
    }));

  const nodes = useMemo(() => nodesOf(names.length, groups), [names, groups]);
  const hasText = useMemo(() => {
    const found = new Uint8Array(names.length);
    for (const column of shownColumns(run))
      found[column] = Number(names[column].toLowerCase().includes(text));
    return found;
  }, [run, text]);
  const lines = useMemo(
    () =>
      linesOf(
        nodes,
        (column) => hasText[column] === 1 && filters[filter].passes(configuration, column),
        folded,
      ),
    [nodes, hasText, filter, filter !== 'all' && configuration, folded],
  );
  const place = useMemo(() => placeOfCursor(lines, cursor), [lines, cursor]);

  const { indices, height, topOf, speed } = rows(ROW_HEIGHT, lines.length);

  const reveal = (at: number): void => {
    const { scrollTop = 0, clientHeight = 0 } = frame.current ?? {};
    // The lines below the cursor are the other choices of its group.
    const ahead = clientHeight / 3;
    const highest = ((at + 1) * ROW_HEIGHT + ahead - clientHeight) / speed;
    const lowest = ((at - 1) * ROW_HEIGHT) / speed;
    frame.current?.scrollTo({ top: Math.max(Math.min(scrollTop, lowest), highest) });
    onScroll();
  };
  useLayoutEffect(() => {
    frame.current?.scrollTo({ top: 0 });
    reveal(place);
  }, [search]);
  // A reason that opens below the list takes room from it, and a pin can take lines out of it.
  useLayoutEffect(
    () => void (frame.current?.matches(':focus') && reveal(place)),
    [size.height, lines.length],
  );

  const moveTo = (wanted: number, step = 1): void => {
    let at = Math.min(Math.max(wanted, 0), lines.length - 1);
    if (lines[at].isHeading) at += step;
    update({ cursor: lines[at].column });
    reveal(at);
  };
  const toggleFold = (column: number): void => {
    const next = new Set(folded);
    if (!next.delete(column)) next.add(column);
    update({ folded: next, cursor: column });
  };
  const moveToOpen = (): void => {
    const open = [...lines.keys()].filter(
      (at) => !lines[at].isHeading && configuration.now[lines[at].column] === 'open',
    );
    moveTo(open.find((at) => at > place) ?? open.at(0) ?? place);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (isPicker(event.target)) return void (event.key === 'Escape' && focusVariables());
    if (event.ctrlKey || event.metaKey || event.altKey || lines.length === 0) return;
    const { column, group, hasChildren } = lines[place];
    const pin = (value: boolean | undefined): void => {
      moveTo(place);
      onPin(column, value);
    };
    const actions: Record<string, (() => void) | undefined> = {
      arrowup: () => moveTo(place - 1, -1),
      arrowdown: () => moveTo(place + 1),
      pageup: () => moveTo(place - PAGE, -1),
      pagedown: () => moveTo(place + PAGE),
      home: () => moveTo(0),
      end: () => moveTo(lines.length),
      arrowleft: () =>
        hasChildren && !folded.has(column)
          ? toggleFold(column)
          : moveTo(group ? placeOfCursor(lines, group.parent) : place),
      arrowright: () => (folded.has(column) ? toggleFold(column) : moveTo(place + Number(hasChildren))),
      o: moveToOpen,
      y: () => pin(true),
      n: () => pin(false),
      ' ': () => pin(configuration.now[column] === 'pinned on' ? undefined : true),
      delete: () => pin(undefined),
      backspace: () => pin(undefined),
      w: () => onWhy(column),
      enter: () => onWhy(column),
    };
    const action = actions[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action();
  };

  // A screen reader needs the cursor's line, also when it is scrolled out of view.
  const drawn = new Set([...indices, ...(place < 0 ? [] : [place])]);
  return (
    <div
      ref={frame}
      id="variables"
      class="variables"
      role="tree"
      tabIndex={0}
      aria-label="Variables"
      aria-description="Y pins on, N pins off, Delete unpins, and W tells why a value follows."
      aria-busy={answers.states.isLoading}
      aria-activedescendant={place < 0 ? undefined : `variable-${lines[place].column}`}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
      onFocusIn={({ target }) => isPicker(target) || focusVariables()}
    >
      {lines.length === 0 && (
        <p class="faint">{answers.states.isLoading ? 'Working…' : 'No variable to show.'}</p>
      )}
      <div style={{ height: `${height}px` }}>
        {[...drawn].map((at) => {
          const line = lines[at];
          const top = topOf(at);
          const { column, group } = line;
          const siblings = group?.children ?? [column];
          return line.isHeading ? (
            <GroupHeading key={`above ${column}`} line={line} top={top} />
          ) : (
            <VariableRow
              key={column}
              line={line}
              top={top}
              name={names[column]}
              state={configuration.now[column]}
              isStale={configuration.isStale === true}
              isClashing={clashing.has(names[column])}
              share={answers.shares.result?.[column]}
              rank={groups ? [siblings.indexOf(column) + 1, siblings.length] : [at + 1, lines.length]}
              isCursor={at === place}
              isFolded={groups && folded.has(column)}
              onSelect={() => update({ cursor: column })}
              picker={pickerOf(column)}
              onPin={(value) => onPin(column, value)}
              onWhy={() => onWhy(column)}
              onFold={() => toggleFold(column)}
            />
          );
        })}
      </div>
    </div>
  );
}
