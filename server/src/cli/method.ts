/** The options that say how a textbook solver is to work. */
import { Option, type Command, InvalidArgumentError } from 'commander';
import { encodings, otherEncodingNote, type Encoding } from '../formula/encodings.js';
import type { Problem } from '../formula/problem.js';
import type { Method, Order } from '../questions/method.js';
import { Group, withGroup } from './help.js';
import { say } from './messages.js';
import { settings } from './options.js';

export interface MethodFlags {
  readonly encoding?: Encoding;
  readonly order?: Order;
  readonly phase?: 'true' | 'false';
}

/** `text` and `alphabetical` are keywords only when they stand alone and without quotes. */
function orderOf(text: string): Order {
  const word = text.trim();
  if (word === 'text' || word === 'alphabetical') return word;
  const items = settings(text);
  if (items.length === 0 || items.some(([, value]) => !value))
    throw new InvalidArgumentError(
      "It is 'text', 'alphabetical', or variables without signs, as in 'c,a,b'.",
    );
  return items.map(([label, , reading]) => [label, reading]);
}

export function withMethod(command: Command): Command {
  return withGroup(
    command,
    Group.Method,
    new Option('--encoding <encoding>', 'its clauses').choices(encodings),
    new Option('--order <order>', "its decisions: 'text', 'alphabetical' or 'c,a,b'").argParser(orderOf),
    new Option('--phase <value>', 'the value that it tries first').choices(['true', 'false']),
  );
}

export function sayIfOtherEncoding({ logic }: Problem, { encoding }: MethodFlags): void {
  const note = otherEncodingNote(logic, encoding);
  if (note) say(`satlens: ${note}`);
}

export function methodOf({ encoding, order, phase }: MethodFlags): Method {
  return { encoding, order, phase: phase === undefined ? undefined : phase === 'true' };
}
