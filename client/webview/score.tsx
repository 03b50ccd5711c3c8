import type { JSX } from 'preact';
import type { ScoreView } from '../../server/src/protocol.js';
import { tell } from './host.js';

/** The value of each objective, which links to its line. */
export function Score({ score }: { score: ScoreView }): JSX.Element {
  return (
    <ul class="score">
      {score.objectives.map(({ name, value, range }, index) => (
        <li key={index}>
          {range ? (
            <button class="link" onClick={() => tell({ type: 'reveal', range })}>
              {name}
            </button>
          ) : (
            name
          )}{' '}
          = <b>{value}</b>
        </li>
      ))}
    </ul>
  );
}

/** What to call a model. Only one with a proof is called best. */
export function modelNoun(score: ScoreView | undefined): string {
  return !score ? 'one model' : score.isOptimal ? 'a best model' : 'the best model so far';
}
