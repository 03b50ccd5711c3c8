/** A forward proof checker that is too plain to be wrong, and shares nothing with the product's. */

/** The clauses of a DIMACS or DRAT text that has one on each line. */
export const clausesIn = (text) =>
  text
    .split('\n')
    .filter((line) => /^[-\d]/.test(line))
    .map((line) => line.split(' ').map(Number).slice(0, -1));

export function followsByPropagation(clauses, lemma) {
  const falses = new Set(lemma);
  if (lemma.some((literal) => falses.has(-literal))) return true;
  for (let known = -1; known < falses.size;) {
    known = falses.size;
    for (const clause of clauses) {
      const open = clause.filter((literal) => !falses.has(literal));
      if (open.length === 0) return true;
      if (open.every((literal) => literal === open[0])) falses.add(-open[0]);
    }
  }
  return false;
}

/** Whether each lemma follows from what is before it, and the last is empty. */
export const refutes = (clauses, lemmas) =>
  lemmas.at(-1)?.length === 0 &&
  lemmas.every((lemma, i) => followsByPropagation([...clauses, ...lemmas.slice(0, i)], lemma));

/** A step is a lemma, or `{ deleted }` with a clause. */
export const dratText = (steps) =>
  steps.map((step) => `${[...(step.deleted ? ['d', ...step.deleted] : step), 0].join(' ')}\n`).join('');

export function dratBytes(steps) {
  const bytesOf = (value) =>
    value < 128 ? [value] : [128 + (value % 128), ...bytesOf(Math.floor(value / 128))];
  const literalBytes = (literal) => bytesOf(2 * Math.abs(literal) + Number(literal < 0));
  return Buffer.from(
    steps.flatMap((step) => [step.deleted ? 100 : 97, ...(step.deleted ?? step).flatMap(literalBytes), 0]),
  );
}

/** By unit propagation, or as a RAT on its first literal. */
export function isRedundant(clauses, lemma) {
  if (followsByPropagation(clauses, lemma)) return true;
  const [pivot] = lemma;
  const resolvents = clauses
    .filter((clause) => clause.includes(-pivot))
    .map((clause) => [...lemma, ...clause.filter((literal) => literal !== -pivot)]);
  return lemma.length > 0 && resolvents.every((resolvent) => followsByPropagation(clauses, resolvent));
}
