import type { JSX } from 'preact';
import { states } from './states.js';
import { StateMark } from './variable-row.js';

interface Props {
  readonly isTree: boolean;
  readonly hasClash: boolean;
  readonly lacksShares: boolean;
}

export function Legend({ isTree, hasClash, lacksShares }: Props): JSX.Element {
  const keys = {
    '↑↓': 'move',
    ...(isTree && { '←→': 'fold' }),
    Y: 'on',
    N: 'off',
    Del: 'unpin',
    W: 'why',
    O: 'next open',
    '/': 'search',
    'Ctrl+Z, Y': 'undo, redo',
    ...(hasClash && { D: 'drop pins' }),
  };
  return (
    <div class="key faint">
      <ul aria-label="Legend">
        {states.map((state) => (
          <li key={state}>
            <StateMark state={state} /> {state}
          </li>
        ))}
        <li>
          {lacksShares
            ? 'No shares: the models are too hard to count. More pins may help.'
            : '% is the share of the remaining models with it on'}
        </li>
      </ul>
      <ul id="variable-keys" aria-label="Keys">
        {Object.entries(keys).map(([key, action]) => (
          <li key={key}>
            <kbd>{key}</kbd> {action}
          </li>
        ))}
      </ul>
    </div>
  );
}
