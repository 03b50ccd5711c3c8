/**
 * Every question, for the command line, the library and the server alike. Each takes what it is about, and a request
 * with its limits. It gives a result that never changes, or a stream of them.
 */

export { check } from './check.js';
export { compare, withEffects } from './compare.js';
export { count, shares } from './count.js';
export { cover } from './cover.js';
export { placer } from './draw.js';
export { encodedClauseCount, encode, encodeWeighted, helperOrigins, ownClauses } from './encode.js';
export { explain, survey, why, whyForced } from './explain.js';
export { canKeepSolver, solveGrown } from './growing.js';
export { mark } from './mark.js';
export { page } from './page.js';
export { prove } from './prove.js';
export {
  expand,
  load,
  loadAlone,
  loadContent,
  loadModel,
  loadPins,
  loadText,
  parse,
  readText,
} from './read.js';
export { rewrite } from './rewrite.js';
export { clashingSections } from './sections.js';
export { simplify, simplifyFormula } from './simplify.js';
export { slice } from './slice.js';
export { sample, solve } from './solve.js';
export { step, working, workingsOfClaims } from './steps.js';
export { table, tableRows } from './table.js';
export { verifyModel } from './verify-model.js';
export { verifyProof } from './verify-proof.js';
export { open } from './workers.js';
