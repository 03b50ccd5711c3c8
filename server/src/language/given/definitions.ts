import { spelled } from '../../formula/spelling.js';
import { scan } from '../syntax/scanner.js';
import { splitStatements } from '../syntax/statements.js';
import { plainNameAt } from '../syntax/tokens.js';

/** Whether a text has `name := …`. It scans the text anew, as a problem keeps only the definitions that it uses. */
export function definesFormula(text: string, name: string): boolean {
  const tokens = scan(text);
  const spellings = [spelled(name), `"${name}"`];
  return splitStatements(tokens).some(
    ({ first, body, isDefinition }) =>
      isDefinition && body === first + 2 && spellings.includes(plainNameAt(tokens, first)),
  );
}
