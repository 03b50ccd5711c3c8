/** The variables with their states. It is one stop of the Tab key, and only the lines in view are drawn. */
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { FeatureGroupView } from '../../../server/src/protocol.js';
import { linesOf, nodesOf, placeOfCursor } from './outline.js';
import { filters, type FilterName } from './states.js';
import type { Configuration } from './use-states.js';
import { useWindow } from './use-window.js';
import { GroupHeading, VariableRow } from './variable-row.js';

const ROW_HEIGHT = 24;
const PAGE = 15;
const NONE: ReadonlySet<number> = new Set();

export function focusVariables(): void {
  document.getElementById('variables')?.focus({ preventScroll: true });
}

/** The keys work as soon as the page has the focus, unless something in it has that already. */
function useFocusOfPage(): void {
  useEffect(() => {
    const claim = (): void => {
      if (document.hasFocus() && document.activeElement === document.body) focusVariables();
    };
    claim();
    window.addEventListener('focus', claim);
    return () => window.removeEventListener('focus', claim);
  }, []);
}

interface Props {
  readonly names: readonly string[];
  readonly groups?: readonly FeatureGroupView[];
  readonly configuration: Configuration;
  readonly shares?: readonly number[] | null;
  readonly filter: FilterName;
  /** In lower case. */
  readonly text: string;
  readonly onPin: (name: string, value: boolean | undefined) => void;
  readonly onWhy: (column: number) => void;
}

export function VariableList(props: Props): JSX.Element {
  const { names, groups, configuration, shares, filter, text, onPin, onWhy } = props;
  const { frame, height, onScroll, visible } = useWindow();
  useFocusOfPage();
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
  const hasText = useMemo(() => names.map((name) => name.toLowerCase().includes(text)), [names, text]);
  const lines = useMemo(
    () =>
      linesOf(nodes, (column) => hasText[column] && filters[filter].passes(configuration, column), folded),
    [nodes, hasText, filter, filter !== 'all' && configuration, folded],
  );
  const place = useMemo(() => placeOfCursor(lines, cursor), [lines, cursor]);

  const reveal = (at: number): void => {
    const { scrollTop = 0, clientHeight = 0 } = frame.current ?? {};
    // The lines below the cursor are the other choices of its group.
    const ahead = clientHeight / 3;
    const [highest, lowest] = [(at + 1) * ROW_HEIGHT + ahead - clientHeight, (at - 1) * ROW_HEIGHT];
    frame.current?.scrollTo({ top: Math.max(Math.min(scrollTop, lowest), highest) });
    onScroll();
  };
  useLayoutEffect(() => {
    frame.current?.scrollTo({ top: 0 });
    reveal(place);
  }, [search]);
  // A reason that opens below the list takes room from it, and a pin can take lines out of it.
  useLayoutEffect(() => void (frame.current?.matches(':focus') && reveal(place)), [height, lines.length]);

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
    if (event.ctrlKey || event.metaKey || event.altKey || lines.length === 0) return;
    const { column, group, hasChildren } = lines[place];
    const pin = (value: boolean | undefined): void => {
      moveTo(place);
      onPin(names[column], value);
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
  const drawn = new Set([...visible('y', ROW_HEIGHT, lines.length), ...(place < 0 ? [] : [place])]);
  return (
    <div
      ref={frame}
      id="variables"
      class="variables"
      role="tree"
      tabIndex={0}
      aria-label="Variables"
      aria-describedby="variable-keys"
      aria-busy={configuration.answer.isLoading}
      aria-activedescendant={place < 0 ? undefined : `variable-${lines[place].column}`}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
      onFocusIn={focusVariables}
    >
      {lines.length === 0 && (
        <p class="faint">{configuration.answer.isLoading ? 'Working…' : 'No variable to show.'}</p>
      )}
      <div style={{ height: `${lines.length * ROW_HEIGHT}px` }}>
        {[...drawn].map((at) => {
          const [line, top] = [lines[at], at * ROW_HEIGHT];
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
              isStale={configuration.isStale}
              share={shares?.[column]}
              rank={groups ? [siblings.indexOf(column) + 1, siblings.length] : [at + 1, lines.length]}
              isCursor={at === place}
              isFolded={groups && folded.has(column)}
              onSelect={() => update({ cursor: column })}
              onPin={(value) => onPin(names[column], value)}
              onWhy={() => onWhy(column)}
              onFold={() => toggleFold(column)}
            />
          );
        })}
      </div>
    </div>
  );
}
