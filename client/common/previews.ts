/** What "Show CNF", "Export CNF" and "Show expansion" offer, and what stands in the place of a text that is not there. */
import type { CnfStyle } from '../../server/src/protocol.js';
import { messageOf } from '../panel/ports.js';
import type { Language } from './file-names.js';

export const cnfStyles: readonly (CnfStyle & { label: string; description: string })[] = [
  {
    format: 'text',
    encoding: 'classic',
    label: 'Readable, classic',
    description: 'the textbook Tseitin transformation',
  },
  {
    format: 'dimacs',
    encoding: 'classic',
    label: 'DIMACS, classic',
    description: 'the same clauses as numbers',
  },
  {
    format: 'text',
    encoding: 'compact',
    label: 'Readable, compact',
    description: 'fewer helpers and clauses',
  },
  { format: 'dimacs', encoding: 'compact', label: 'DIMACS, compact', description: 'what the solver gets' },
  {
    format: 'text',
    encoding: 'direct',
    label: 'Readable, direct',
    description: 'no helpers, by distributing',
  },
];

export const exportStyles = [
  ...cnfStyles.toSorted((a, b) => a.format.localeCompare(b.format)),
  { format: 'wcnf', label: 'WCNF', description: 'with the objectives, for a MaxSAT solver' } as const,
];

export const exportEndings = { dimacs: '.cnf', text: '-cnf.txt', wcnf: '.wcnf' };

export function languageOfStyle({ format }: CnfStyle): Language {
  return format === 'dimacs' ? 'dimacs' : 'bool';
}

/** A comment in the preview's language. */
export function absenceOf(what: 'CNF' | 'expansion', language: Language, error: unknown): string {
  return `${language === 'dimacs' ? 'c' : '//'} There is no ${what} yet. ${messageOf(error)}\n`;
}
