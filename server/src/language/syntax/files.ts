/** From files to tokens and statements. Each file is scanned alone, so that nothing open in one reaches into the next. */
import type { Spans } from '../../cnf/dimacs/file.js';
import { IntList } from '../../text/int-list.js';
import { FILE_SEPARATOR, sourceMapOf, type SourceFile, type SourceMap } from '../../text/source-map.js';
import { scan } from './scanner.js';
import { splitStatements, statementTokens, type StatementTokens } from './statements.js';
import type { Tokens } from './tokens.js';

export interface Scanned {
  readonly files: SourceMap;
  readonly tokens: Tokens;
  readonly statements: readonly StatementTokens[];
}

/** What an earlier reading of the same files has shown, as offsets. */
export interface Hindsight {
  /** The names whose indices are tokens of their own. */
  readonly indexed?: ReadonlySet<number>;
  /** The square brackets that open no list. */
  readonly noLists?: ReadonlySet<number>;
}

export function scanFiles(given: readonly SourceFile[], { indexed, noLists }: Hindsight = {}): Scanned {
  const files = sourceMapOf(given);
  const parts = new Array<Tokens>(given.length);
  // A definition hides a built-in word in its own file and in those that import it, so imports are scanned first.
  const imported = [...given.keys()].filter((file) => given[file].role === 'imported').reverse();
  let ownWords: Tokens['ownWords'];
  for (const file of new Set([...imported, ...given.keys()])) {
    const [isIndexed, isNoList] = [indexed, noLists].map(
      (offsets) => offsets && ((offset: number): boolean => offsets.has(files.starts[file] + offset)),
    );
    ({ ownWords } = parts[file] = scan(given[file].text, { ownWords, isIndexed, isNoList }));
  }
  if (parts.length === 1) return { files, tokens: parts[0], statements: splitStatements(parts[0]) };

  const joined = (column: (part: Tokens) => Int32Array, isOffset = false): Int32Array => {
    const all = new IntList();
    parts.forEach((part, file) =>
      all.append(isOffset ? column(part).map((offset) => offset + files.starts[file]) : column(part)),
    );
    return all.view();
  };
  const spans = (of: (part: Tokens) => Spans): Spans => ({
    starts: joined((part) => of(part).starts, true),
    ends: joined((part) => of(part).ends, true),
  });
  const tokens = {
    text: given.map(({ text }) => text).join(FILE_SEPARATOR),
    kinds: joined(({ kinds }) => kinds),
    startsLine: joined(({ startsLine }) => startsLine),
    comments: spans(({ comments }) => comments),
    ...spans((part) => part),
  };
  let before = 0;
  const statements = parts.flatMap((part) => {
    const own = splitStatements(part).map(({ first, end }) =>
      statementTokens(tokens, before + first, before + end),
    );
    before += part.kinds.length;
    return own;
  });
  return { files, tokens, statements };
}
