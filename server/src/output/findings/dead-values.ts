/** Marks the symbols of a choice that no model has. */
import { MOST_EXPLAINED } from '../../analysis/survey.js';
import { difference, unionOf } from '../../cnf/domain.js';
import type { Problem } from '../../formula/problem.js';
import { spelled } from '../../formula/spelling.js';
import type { InputFile } from '../../language/read.js';
import { tokenSpan } from '../../language/syntax/tokens.js';
import type { Knowledge } from '../../questions/explain.js';
import { finding, Findings, type Finding } from '../../text/diagnostic.js';
import { lastAtMost } from '../../text/int-list.js';
import type { Span } from '../../text/source.js';
import { shellWord } from '../../text/wording.js';

export function deadValueMarks(
  { variables }: Problem,
  file: InputFile,
  { domains = [] }: Knowledge,
): Finding[] {
  const findings = new Findings(MOST_EXPLAINED);
  let next = 0;
  for (const family of domains.length > 0 ? (variables.coded ?? []) : []) {
    const own = domains.slice(next, (next += family.count));
    const { name, axes, coding, span } = family;
    const live = unionOf(own.map(({ values }) => values));
    for (const symbol of difference(coding.domain, live).symbols) {
      const fact =
        axes.length > 0 ? `any '${name}' equal to ${spelled(symbol)}` : `${name} = ${spelled(symbol)}`;
      const condition =
        axes.length > 0 ? '' : ` To see why, ask: explain --why ${shellWord(`${name}=${spelled(symbol)}`)}.`;
      findings.addLazily('dead-value', () =>
        finding('dead-value', placeOfSymbol(file, span, symbol) ?? span, `No model has ${fact}.${condition}`),
      );
    }
  }
  return findings.list();
}

/** Where a declaration lists it, unless a `let` does. */
function placeOfSymbol(file: InputFile, { start, end }: Span, symbol: string): Span | undefined {
  if (file.format !== 'bool') return undefined;
  const { tokens, symbols } = file;
  for (let token = lastAtMost(tokens.starts, end - 1); tokens.starts[token] > start; token--)
    if (symbols.names[symbols.ofToken[token]] === symbol) return tokenSpan(tokens, token);
  return undefined;
}
