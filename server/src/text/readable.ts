/** A message may quote the user's text, which can have any length and any character. */

const LONGEST_WORD = 80;
const LONGEST_MESSAGE = 1500;
/** They would break the line, or command a terminal. */
const CONTROL = /[\0-\x08\n-\x1f\x7f-\x9f]/g; // eslint-disable-line no-control-regex

function withoutMiddle(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most / 2)}…${text.slice(1 - most / 2)}` : text;
}

/** If it is too long it loses the middle of each long word, and then its own. The cause and the advice are at its ends. */
export function abridged(message: string, most: number): string {
  if (message.length <= most) return message;
  return withoutMiddle(
    message.replace(/[^ ]+| +/g, (word) => withoutMiddle(word, LONGEST_WORD)),
    most,
  );
}

/** One line that can be printed. */
export function readable(message: string): string {
  return abridged(message, LONGEST_MESSAGE).replace(
    CONTROL,
    (sign) => `\\u{${sign.charCodeAt(0).toString(16)}}`,
  );
}
