/** The panel's one legend. */
import type { JSX } from 'preact';
import { states } from '../states.js';
import { StateMark } from './explore/variable-row.js';
const cellMarks = {
  clue: 'stated in the text',
  forced: 'the same in every model under the pins',
  pinned: 'your choice',
  open: 'still to choose',
};

const keys = {
  'In a grid': {
    Arrows: 'move',
    'Enter, click': 'pin, or list the values',
    'A digit or letter': 'pin that value',
    'Shift+Enter, Shift+click': 'rule out',
    Delete: 'unpin',
  },
  'In the list': {
    Arrows: 'move and fold',
    'Y, N, Delete': 'pin on, pin off, unpin',
    W: 'why it follows',
    O: 'next open variable',
    D: 'drop the earlier pins of a clash',
    '/': 'filter',
  },
  Anywhere: { 'Ctrl+Z, Ctrl+Y': 'undo, redo' },
};

export function Help(): JSX.Element {
  return (
    <dl class="help">
      {Object.entries(cellMarks).map(([state, meaning]) => (
        <div key={state}>
          <dt>
            <span class={`cell ${state} filled`}>{state}</span>
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
      {states.map((state) => (
        <div key={state}>
          <dt>
            <StateMark state={state} />
          </dt>
          <dd>{state}</dd>
        </div>
      ))}
      <div>
        <dt>40%</dt>
        <dd>the share of the models under the pins in which it is on</dd>
      </div>
      {Object.entries(keys).flatMap(([place, actions]) =>
        Object.entries(actions).map(([key, action]) => (
          <div key={place + key}>
            <dt>
              <kbd>{key}</kbd>
            </dt>
            <dd>
              {place}: {action}
            </dd>
          </div>
        )),
      )}
    </dl>
  );
}
