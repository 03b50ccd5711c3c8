/** What counts as a broken promise. Each function returns the breaches, in words. */

const shown = (value) => JSON.stringify(value)?.slice(0, 400);
const isObject = (value) => typeof value === 'object' && value !== null;

/** Their keys are the user's variables, so one more key is another answer, not a new field. */
const KEYED_BY_NAME = /\.(model|models\[\d+\]|forced|assignment)$/;
/** Times differ from run to run, and the wording of messages is not promised. */
const UNSTABLE = /\.(seconds|message)$/;
/** Claims take turns by the clock, so one release gives one example on a busy machine and another on an idle one. */
const EXAMPLE_OF_CLAIM = /\.claims\[\d+\]\.model$/;

/** An object may have gained fields. All else must be as it was. */
export function changes(was, now, path = ''): string[] {
  if (UNSTABLE.test(path) && typeof was === typeof now) return [];
  if (EXAMPLE_OF_CLAIM.test(path) && isObject(was) && isObject(now))
    return changes(Object.keys(was), Object.keys(now), `${path}'s names`);
  if (path.endsWith('.diagnostics') && Array.isArray(now)) return diagnosticChanges(was, now);
  const isAlike = Array.isArray(was)
    ? Array.isArray(now) && was.length === now.length
    : isObject(was) && isObject(now) && !Array.isArray(now) && !KEYED_BY_NAME.test(path);
  if (isAlike)
    return Object.keys(was).flatMap((key) =>
      changes(was[key], now[key], Array.isArray(was) ? `${path}[${key}]` : `${path}.${key}`),
    );
  return JSON.stringify(was) === JSON.stringify(now)
    ? []
    : [`${path} was ${shown(was)}, and is ${shown(now)}`];
}

/** Every finding stays. A new one must not fail a `check` that passed, with `--strict` or without. */
function diagnosticChanges(was, now): string[] {
  const isKept = (old, found) => changes(old, found).length === 0;
  const mayBeNew = ['information', 'hint', ...was.map(({ severity }) => severity)];
  return [
    ...was.filter((old) => !now.some((found) => isKept(old, found))).map((old) => `lost ${shown(old)}`),
    ...now.filter(({ severity }) => !mayBeNew.includes(severity)).map((found) => `new ${shown(found)}`),
  ];
}
