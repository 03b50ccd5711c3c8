import type { JSX } from 'preact';
import type { ScoreView } from '../../../server/src/protocol.js';
import { SourceLink } from './parts.js';
/** The value of each objective, which links to its line. */
export function Score({ score }: { score: ScoreView }): JSX.Element {
  return (
    <ul class="score">
      {score.objectives.map(({ name, value, range }, index) => (
        <li key={index}>
          {range ? <SourceLink range={range}>{name}</SourceLink> : name} = <b>{value}</b>
        </li>
      ))}
    </ul>
  );
}

/** What to call a model. Only one with a proof is called best. */
export function modelTitle(score: ScoreView | undefined): string {
  return !score ? 'One model' : score.isOptimal ? 'A best model' : 'The best model so far';
}
