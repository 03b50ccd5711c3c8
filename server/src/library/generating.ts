import { families, generatedFormats, generatedText, leastValues } from '../output/problems/generated.js';
import { joinChunks } from '../text/byte-writer.js';
import { checkChoice, checkWholeNumber, namesIn } from './options.js';
import { knownOptions } from './unknown-options.js';

export const generatedFormatNames = namesIn(generatedFormats);

export interface GenerateOptions {
  /** These three are for `random` and `planted`. */
  readonly variables?: number;
  readonly clauses?: number;
  readonly width?: number;
  /** The number of holes or queens. */
  readonly size?: number;
  readonly seed?: number;
  readonly format?: (typeof generatedFormatNames)[number];
}

/** The text of a problem, which `parse` reads. The same options give the same text. */
export function generate(family: (typeof families)[number], options: GenerateOptions = {}): string {
  const known = knownOptions('generate', options, [...namesIn(leastValues), 'format']);
  checkChoice('family', family ?? '', families);
  checkChoice('format', known.format, generatedFormatNames);
  for (const name of namesIn(leastValues)) checkWholeNumber(name, known[name], leastValues[name]);
  return joinChunks(generatedText({ ...known, family }));
}
