/** Matches saved pins with a problem that may have changed since they were saved. */
import type { Problem } from '../formula/problem.js';
import { isHelperName } from '../formula/spelling.js';
import { domainText } from '../formula/terms/domain-text.js';
import type { WrittenPin } from '../language/given/pins.js';
import { finding, type Finding } from '../text/diagnostic.js';
import { shortened } from '../text/source.js';
import { codedVariableCalled } from './restrictions.js';
import { assumable, settingFinder } from './subject.js';

export interface MatchedPins {
  readonly settings: [name: string, value: boolean][];
  /** Those whose variables the problem lacks. */
  readonly gone: WrittenPin[];
}

export function matchPins(problem: Problem, pins: readonly WrittenPin[]): MatchedPins {
  const matched: MatchedPins = { settings: [], gone: [] };
  // An atom is named after its condition, and means it.
  const atoms = new Set(problem.variables.atoms?.map(({ variable }) => variable));
  for (const pin of pins) {
    const namesake = pin.condition && settingFinder(problem)(pin.name);
    if (namesake !== undefined && !atoms.has(namesake)) {
      // A variable's name may read like a condition. That pin has it in quotes.
      matched.gone.push(pin);
      continue;
    }
    // A DIMACS variable that is named like a helper is written with a blank after its name.
    const names = isHelperName(pin.name.trimEnd()) ? [pin.name, pin.name.trimEnd()] : [pin.name];
    const name = names.find((each) => assumable(problem, [[each, pin.value]]).length > 0);
    if (name === undefined) matched.gone.push(pin);
    else matched.settings.push([name, pin.value]);
  }
  return matched;
}

/** Warns of pins whose variables are gone. A file without pins gets a warning too, since a failed export leaves one. */
export function pinWarnings(problem: Problem, { settings, gone }: MatchedPins): Finding[] {
  if (settings.length + gone.length > 0) return gone.map((pin) => goneWarning(problem, pin));
  const message = "This file has no pins, so it assumes nothing. Write one on each line, such as 'not a'.";
  return [finding('no-constraints', { start: 0, end: 0 }, message, { severity: 'warning' })];
}

/** A sentence without its full stop. */
export function whyGone({ source, variables }: Problem, pin: WrittenPin): string {
  const name = pin.condition?.name ?? pin.name;
  const domain = codedVariableCalled(variables, name)?.coding.domain;
  return domain
    ? `In ${source.name}, '${name}' is in ${domainText(domain)}`
    : `${source.name} has no ${pin.condition ? 'number or choice' : 'variable'} '${shortened(name)}'`;
}

function goneWarning(problem: Problem, pin: WrittenPin): Finding {
  const message = `${whyGone(problem, pin)}, so this pin is left out. Rename or remove it.`;
  return finding('unknown-name', pin, message, { severity: 'warning' });
}
