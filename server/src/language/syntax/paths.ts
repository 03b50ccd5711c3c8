/** The paths that a text has, after `import` and in `read(…)`. */
import type { FileUse } from '../../data/linked-files.js';
import { onceEach } from '../../text/once-each.js';
import { isRead } from './keywords.js';
import { unquotedText } from './nodes.js';
import { kindOf, Token, type Tokens } from './tokens.js';

export interface WrittenPath {
  readonly token: number;
  readonly path: string;
  readonly use: FileUse;
}

export const pathsIn = onceEach((tokens: Tokens): readonly WrittenPath[] => {
  const paths: WrittenPath[] = [];
  const { kinds } = tokens;
  for (let token = kinds.indexOf(Token.Text); token >= 0; token = kinds.indexOf(Token.Text, token + 1)) {
    const isImport = kindOf(tokens, token - 1) === Token.Import;
    if (isImport || isRead(tokens, token - 2))
      paths.push({
        token,
        path: unquotedText({ tokens }, { first: token }),
        use: isImport ? 'import' : 'read',
      });
  }
  return paths;
});

export function readsData({ tokens }: { tokens: Tokens }): boolean {
  return pathsIn(tokens).some(({ use }) => use === 'read');
}
