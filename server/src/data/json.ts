/** JSON with the place of each value, and with numbers as they are written. `JSON.parse` keeps neither. */
import { printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser';
import { DataError, DataFileBuilder, ItemKind, scalarItem, type DataFile } from './data-file.js';
import { withoutExponent } from './numbers.js';

const causes: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: 'A key in double quotes is missing here.',
  ValueExpected: 'A value is missing here.',
  ColonExpected: "A ':' is missing here.",
  CommaExpected: 'A comma is missing here.',
  CloseBraceExpected: "A '}' is missing here. The file may be cut off.",
  CloseBracketExpected: "A ']' is missing here. The file may be cut off.",
  EndOfFileExpected: "A second value starts here. Put all of them in one array, between '[' and ']'.",
  UnexpectedEndOfString: 'This string is never closed.',
  InvalidEscapeCharacter: 'This string has a backslash that must be doubled.',
  InvalidCharacter: 'This string has a tab or a line break. Write it as \\t or \\n.',
};
const OTHERWISE =
  'This is not JSON. Text goes in double quotes, and the only words are true, false and null.';

export function parseJson(text: string): DataFile {
  const builder = new DataFileBuilder();
  const opening =
    (kind: ItemKind.List | ItemKind.Map) =>
    (_offset: number, _length: number, line: number, character: number): void =>
      builder.open(kind, line + 1, character + 1);
  const add = (value: unknown, offset: number, length: number, line: number, character: number): void => {
    if (typeof value === 'number')
      builder.add(
        ItemKind.Number,
        withoutExponent(text.slice(offset, offset + length)),
        line + 1,
        character + 1,
      );
    else builder.add(...scalarItem(value as string | boolean | null), line + 1, character + 1);
  };
  const onError = (
    code: ParseErrorCode,
    _offset: number,
    _length: number,
    line: number,
    character: number,
  ): never => {
    throw new DataError(causes[printParseErrorCode(code)] ?? OTHERWISE, {
      line: line + 1,
      column: character + 1,
    });
  };
  visit(
    text,
    {
      onArrayBegin: opening(ItemKind.List),
      onObjectBegin: opening(ItemKind.Map),
      onArrayEnd: () => builder.close(),
      onObjectEnd: () => builder.close(),
      onObjectProperty: add,
      onLiteralValue: add,
      onError,
    },
    { allowTrailingComma: true },
  );
  return builder.build('json');
}
