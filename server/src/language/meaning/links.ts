/** What the paths of a text lead to, and the errors of those that lead to nothing usable. */
import type { Fault } from '../../data/data-file.js';
import {
  linkKey,
  type FileName,
  type FileUse,
  type LinkedFile,
  type LinkedFiles,
} from '../../data/linked-files.js';
import type { FilePlace, Findings } from '../../text/diagnostic.js';
import { factsAt } from '../../text/source-map.js';
import type { Place } from '../../text/source.js';
import { atToken, unquotedText, type Located, type Syntax } from '../syntax/nodes.js';
import { pathsIn } from '../syntax/paths.js';
import { StatementError } from './errors.js';

type Linking = Syntax & { readonly linked?: LinkedFiles };

export const NO_FILES: Fault = { code: 'unreadable-file', message: 'No other file can be read here.' };

/** `token` is that of the path. */
export function targetOf(syntax: Linking, token: number, use: FileUse): LinkedFile {
  const path = unquotedText(syntax, atToken(token));
  const { location } = factsAt(syntax.files, syntax.tokens.starts[token]);
  const target = syntax.linked?.targets.get(linkKey(use, path, location));
  return target ?? { name: path, location: path, content: { kind: 'fault', fault: NO_FILES } };
}

export function placeIn({ name, location }: FileName, { line, column }: Place): FilePlace {
  return { file: name, location, line, column };
}

/** It is at the fault's own place if that has one, and else at the path. */
export function errorOfFault(
  file: FileName,
  { code, message, place, file: inner }: Fault,
  path: Located,
): StatementError {
  const fact = place ? message : `'${file.name}' cannot be used. ${message}`;
  const error = new StatementError(code, path, fact.replace(/\.$/, ''));
  error.elsewhere = place && placeIn(inner ?? file, place);
  return error;
}

/** Returns whether all could be imported. */
export function checkImports(syntax: Linking, findings: Findings): boolean {
  const errors = pathsIn(syntax.tokens).flatMap(({ token, use }) => {
    const target = use === 'import' ? targetOf(syntax, token, use) : undefined;
    return target?.content.kind === 'fault' ? errorOfFault(target, target.content.fault, atToken(token)) : [];
  });
  for (const error of errors) findings.add(error.toFinding(syntax.tokens));
  return errors.length === 0;
}
