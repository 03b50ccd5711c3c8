/**
 * All that needs Langium or another package to read a text. The build gives this module a bundle of its own, which is loaded on the
 * first call, so that a flat file does not wait for Langium. It must export nothing but functions.
 */
export { parseDataFile } from '../../data/parse-data.js';
export { readUvlFile } from '../uvl/read-uvl.js';
export { parseStatement } from './grammar-parser.js';
