/** What follows from the model on screen: the definitions that `show` has, and what makes up each objective. */
import type { JSX } from 'preact';
import type { Solved } from '../../../../server/src/protocol.js';
import { LongList } from '../long-list.js';
import { Fold, SourceLink } from '../parts.js';
import { number } from '../words.js';

/** A few are worth showing unasked. */
const MOST_UNFOLDED = 12;

export function Breakdown({ solved: { shown, breakdown = [] } }: { solved: Solved }): JSX.Element {
  return (
    <>
      {shown && (
        <Fold title={`Definitions (${number(shown.length)})`} startsOpen>
          <LongList
            label="Definitions"
            count={shown.length}
            row={(index) => (
              <code title={shown[index][0]}>
                {shown[index][0]} = <b>{shown[index][1]}</b>
              </code>
            )}
          />
        </Fold>
      )}
      {breakdown.map(({ title, rows, total }) => (
        <Fold
          key={title}
          title={`${title} (${number(total)})`}
          startsOpen={total <= MOST_UNFOLDED && /not met/i.test(title)}
        >
          <LongList
            label={title}
            count={rows.length}
            row={(index) => {
              const { amount, text, range } = rows[index];
              return (
                <>
                  {range ? <SourceLink range={range}>{amount}</SourceLink> : <b>{amount}</b>}
                  <code title={text}>{text}</code>
                </>
              );
            }}
          />
          {total > rows.length && (
            <p class="faint">
              These are the largest {number(rows.length)}. The command line's --breakdown has all.
            </p>
          )}
        </Fold>
      ))}
    </>
  );
}
