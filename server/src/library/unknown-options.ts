/** A caller without types can misspell an option. Released programs must keep working, so that is only a warning. */
import { host } from '#host';
import { typoBetween } from '../text/spelling-distance.js';

/** What other libraries, or the command line, call an option. */
const synonyms: Readonly<Record<string, RegExp>> = {
  assume: /^(assum|pin|given)/,
  timeLimit: /^(time|deadline|budget|seconds|maxtime)/,
  signal: /^(abort|cancel)/,
  limit: /^(max|count)/,
  from: /^(format|type|lang)/,
  name: /^(file|path)/,
  solverCommand: /^(command|cmd)/,
};

const warned = new Set<string>();

/** Only the known options are returned, so that no other reaches the engine. */
export function knownOptions<Options extends object>(
  caller: string,
  options: Options,
  known: readonly (keyof Options & string)[],
): Options {
  warnOfUnknownOptions(caller, options, known);
  return Object.fromEntries(known.map((name) => [name, options[name]])) as Options;
}

function warnOfUnknownOptions(caller: string, options: object, known: readonly string[]): void {
  for (const option of Object.keys(options)) {
    if (known.includes(option) || warned.has(`${caller} ${option}`)) continue;
    warned.add(`${caller} ${option}`);
    const plain = option.replace(/[-_]/g, '').toLowerCase();
    const meant =
      known.find((name) => name.toLowerCase() === plain || typoBetween(name.toLowerCase(), plain)) ??
      known.find((name) => synonyms[name]?.test(plain));
    const unit = meant === 'timeLimit' ? ', in seconds' : '';
    const advice = meant ? `Did you mean '${meant}'${unit}?` : `Its options are ${known.join(', ')}.`;
    host.warn(`satlens: '${caller}' has no option '${option}', and ignores it. ${advice}`, {
      code: 'SATLENS_UNKNOWN_OPTION',
    });
  }
}
