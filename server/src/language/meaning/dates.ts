/** `2026-03-02`, which is two subtractions. */
import { finding, replace, type Findings } from '../../text/diagnostic.js';
import type { Span } from '../../text/source.js';
import { isValueOperator, kindOf, Token, tokenSpan, type Tokens } from '../syntax/tokens.js';

/** With the year first or last, or a year and a month that has its leading zero. Nobody subtracts like that. */
const DATE = /(?:\d{4}-\d\d?-\d\d?|\d\d?-\d\d?-\d{4}|\d{4}-0\d|0\d-\d\d)(?![-\d])/y;

interface WrittenDate extends Span {
  readonly text: string;
  /** Whether it is calculated with or compared by size, which a symbol cannot be. */
  readonly isOperand: boolean;
}

function datesIn(tokens: Tokens): WrittenDate[] {
  const { kinds, starts, text } = tokens;
  const needsNumbers = (kind: Token): boolean =>
    isValueOperator(kind) && ![Token.Assign, Token.In, Token.NotIn].includes(kind);
  const dates: WrittenDate[] = [];
  for (let minus = kinds.indexOf(Token.Minus); minus >= 0; minus = kinds.indexOf(Token.Minus, minus + 1)) {
    const first = minus - 1;
    DATE.lastIndex = starts[first];
    const date = first >= 0 && text[starts[first] - 1] !== '-' && DATE.exec(text)?.[0];
    if (!date) continue;
    const last = first + 2 * (date.split('-').length - 1);
    const isOperand = [first - 1, last + 1].some((token) => needsNumbers(kindOf(tokens, token)));
    dates.push({ ...tokenSpan(tokens, first, last), text: date, isOperand });
  }
  return dates;
}

export function checkDates(tokens: Tokens, findings: Findings): void {
  const dates = datesIn(tokens);
  // A quoted date equals only another quoted date, so the fix quotes all of them or none.
  const canBeQuoted = dates.every(({ isOperand }) => !isOperand);
  const edits = dates.map((date) => replace(date, `"${date.text}"`));
  const fixes = canBeQuoted ? [{ title: 'Put every date in double quotes', edits }] : [];
  for (const date of dates) {
    findings.addLazily('date-is-subtraction', () => {
      const value = date.text
        .split('-')
        .map(Number)
        .reduce((rest, part) => rest - part);
      const advice = `For a date, write "${date.text}".${canBeQuoted ? '' : ' To compare dates or make a range of them, number the days.'}`;
      return finding(
        'date-is-subtraction',
        date,
        `${date.text} is a subtraction, which gives ${value}. ${advice}`,
        { fixes },
      );
    });
  }
}
