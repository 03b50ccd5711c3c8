// @ts-check
// Reports failures of the set-up. It is plain JavaScript, because bootstrap.js needs it before any install.

/** Stack frames, and what Node prints around an uncaught error: the source line above it, and its own version. */
const NOISE = /^\S+:\d+\r?\n.*\r?\n\s*\^+\s*\n|^\s+at .*\r?\n?|^Node\.js v.*\r?\n?/gm;
const MOST_LINES = 30;

/** @type {(error: unknown) => string} The last lines of the error, since a compiler can print thousands. */
const causeOf = (error) =>
  (error instanceof Error ? error.message : String(error))
    .replace(NOISE, '')
    .trim()
    .split('\n')
    .slice(-MOST_LINES)
    .join('\n');

/**
 * Runs one step of the set-up. If it fails, the error ends with the step's name and the advice.
 * @type {<T>(name: string, advice: string, work: () => T | Promise<T>) => Promise<T>}
 */
export const step = async (name, advice, work) => {
  try {
    return await work();
  } catch (error) {
    throw new Error(`${causeOf(error)}\n\n${name} failed. ${advice}`.trim(), { cause: error });
  }
};

/** @type {(error: unknown) => never} */
export const exitWith = (error) => {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
};
