import type { JSX } from 'preact';
import { follows, isPinned, shareText, valueIn, type VariableState } from '../../states.js';
import { Icon } from '../parts.js';
import { LongName } from './long-name.js';
import { hasHeading, type Line } from './outline.js';

/** Deeper features are indented no further, so that their names stay in view. */
const DEEPEST_INDENT = 12;

/** Without colour too: a tick is on and a dash is off, and only a pin is a filled box. */
export function StateMark({ state, onClick }: { state: VariableState; onClick?: () => void }): JSX.Element {
  const value = valueIn(state);
  return (
    <span class={`mark ${state}`} aria-hidden="true" onClick={onClick}>
      {value === undefined ? '' : value ? '✓' : '–'}
    </span>
  );
}

function placed({ depth }: Line, top: number): Record<string, string | number> {
  return { top: `${top}px`, '--depth': Math.min(depth, DEEPEST_INDENT) };
}

/** A screen reader gets the rule with each of the group's features. */
export function GroupHeading({ line, top }: { line: Line; top: number }): JSX.Element {
  return (
    <div class="line heading rule" aria-hidden="true" style={placed(line, top)}>
      {line.group?.rule}
    </div>
  );
}

interface Props {
  readonly line: Line;
  readonly top: number;
  readonly name: string;
  readonly state: VariableState;
  /** Unless it is pinned, its state is from before the last pin. */
  readonly isStale: boolean;
  readonly isClashing: boolean;
  readonly share?: number;
  readonly isCursor: boolean;
  /** Its number among its siblings, and theirs. A screen reader cannot count lines that are not drawn. */
  readonly rank: readonly [number, number];
  /** Absent in a list that is no tree. */
  readonly isFolded?: boolean;
  /** For a number or a choice, what stands in the place of "on" and "off", and the values that it has left. */
  readonly picker?: { readonly element: JSX.Element; readonly left: string };
  readonly onSelect: () => void;
  readonly onPin: (value: boolean | undefined) => void;
  readonly onWhy: () => void;
  readonly onFold: () => void;
}

/** Its buttons are for the mouse. The list has a key for each. */
export function VariableRow(props: Props): JSX.Element {
  const { line, name, state, isFolded, picker } = props;
  const stateText = picker ? `${state.replace(' on', '')}, ${picker.left}` : state;
  const isStale = props.isStale && !isPinned(state);
  const share = state === 'open' && !picker ? props.share : undefined;
  const shareNote = share === undefined ? undefined : `on in ${shareText(share)} of the models that are left`;
  const label = [
    name,
    isStale ? 'not known' : stateText,
    props.isClashing && 'clashing',
    shareNote,
    line.group?.rule,
  ];
  return (
    <div
      id={`variable-${line.column}`}
      role="treeitem"
      class={`line${line.isContext ? ' context' : ''}${isStale ? ' stale' : ''}${props.isClashing ? ' clashing' : ''}`}
      style={placed(line, props.top)}
      title={isStale ? undefined : stateText}
      aria-label={label.filter(Boolean).join(', ')}
      aria-level={line.depth + 1}
      aria-posinset={props.rank[0]}
      aria-setsize={props.rank[1]}
      aria-selected={props.isCursor}
      aria-expanded={line.hasChildren ? !isFolded : undefined}
      onClick={props.onSelect}
    >
      {isFolded !== undefined && (
        <span class="twistie" aria-hidden="true" onClick={line.hasChildren ? props.onFold : undefined}>
          {line.hasChildren && <Icon name={isFolded ? 'right' : 'down'} />}
        </span>
      )}
      <StateMark state={state} onClick={() => props.onPin(isPinned(state) ? undefined : true)} />
      <span class="name" title={name}>
        <LongName name={name} />{' '}
        {line.group && !hasHeading(line.group) && <span class="rule">{line.group.rule}</span>}
      </span>
      {follows(state) && !isStale && (
        <button
          class="link"
          tabIndex={-1}
          title={`Why is ${name} ${picker?.left ?? valueIn(state)}?`}
          onClick={props.onWhy}
        >
          Why?
        </button>
      )}
      {share !== undefined && (
        <span class="share" title={`${name} is ${shareNote}`} style={{ '--share': share }}>
          {shareText(share)}
        </span>
      )}
      {picker?.element}
      {(picker ? [] : [true, false]).map((value) => {
        const isPressed = isPinned(state) && valueIn(state) === value;
        return (
          <button
            key={String(value)}
            class="pin"
            tabIndex={-1}
            aria-label={`Pin ${name} ${value}`}
            aria-pressed={isPressed}
            onClick={() => props.onPin(isPressed ? undefined : value)}
          >
            {value ? 'on' : 'off'}
          </button>
        );
      })}
    </div>
  );
}
