/** Numbers as other languages declare them: `var 0..9: x`, `var x: 0..9` and `int x`. */
import { finding, replace, type Finding } from '../../../text/diagnostic.js';
import type { StatementTokens } from '../statements.js';
import { tokenSpan, type Tokens } from '../tokens.js';

const NAMES = String.raw`[\p{L}_][\p{L}\d_]*(?:\[[^\]]*\])?(?:\s*,\s*[\p{L}_][\p{L}\d_]*(?:\[[^\]]*\])?)*`;
const TYPE = '(?:int|integer|nat|bool|boolean)';
const SET = String.raw`(?:[^:]*\.\.[^:]*|\{[^:]*\}|${TYPE})`;

/** In the last two either side could be the name, and the set is taken to be the one with a capital. */
const forms = [
  `var\\s+(?<set>${SET})\\s*:\\s*(?<names>${NAMES})`,
  `var\\s+(?<names>${NAMES})\\s*:\\s*(?<set>${SET})`,
  `(?:var\\s+)?(?<set>${TYPE})\\s*:?\\s+(?<names>${NAMES})`,
  `var\\s+(?<set>\\p{Lu}[\\p{L}\\d_]*)\\s*:\\s*(?<names>${NAMES})`,
  `var\\s+(?<names>${NAMES})\\s*:\\s*(?<set>[\\p{L}_][\\p{L}\\d_]*)`,
];

const LONGEST = 300;
const EXAMPLE_RANGE = '0..100';

/** For a statement that does not parse. */
export function explainDeclaration(tokens: Tokens, { first, end }: StatementTokens): Finding | undefined {
  const span = tokenSpan(tokens, first, end - 1);
  const text = tokens.text.slice(span.start, Math.min(span.end, span.start + LONGEST));
  if (span.end - span.start > LONGEST || !/^(var|int|nat|bool)/.test(text)) return undefined;
  const groups = forms.map((form) => new RegExp(`^${form}$`, 'u').exec(text)?.groups).find(Boolean);
  if (!groups) return undefined;
  const { names, set } = groups;
  const isUnbounded = /^(int|integer|nat)$/.test(set);
  const written = `var ${names}${/^bool(ean)?$/.test(set) ? '' : ` in ${isUnbounded ? EXAMPLE_RANGE : set.trim()}`}`;
  const advice = isUnbounded ? ' A number needs a range, so choose one that is wide enough.' : '';
  return finding('wrong-spelling', span, `A declaration is written '${written}'.${advice}`, {
    fixes: [{ title: `Write '${written}'`, edits: [replace(span, written)] }],
  });
}
