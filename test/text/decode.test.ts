import { expect, test } from 'vitest';
import { decode } from '../../server/src/text/decode.js';
import { textOf } from '../../server/src/text/source.js';

const text = 'c café – 1\np cnf 1 1\n1 0\n';
const utf16 = (prefix) => Buffer.from(prefix + text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', utf16('')],
  ['UTF-16LE with a mark', utf16('\ufeff')],
  ['UTF-16BE', utf16('').swap16()],
  ['UTF-16BE with a mark', utf16('\ufeff').swap16()],
  ['Windows-1252', Buffer.from(text.replace('–', '\x96'), 'latin1')],
])('%s gives the same text', (_, bytes) => expect(textOf(decode(bytes, 'f'))).toBe(text));

test('one line in Windows-1252 does not spoil the others', () => {
  const bytes = Buffer.concat([Buffer.from('# café\n', 'latin1'), Buffer.from('¬żółć')]);
  expect(textOf(decode(bytes, 'f'))).toBe('# café\n¬żółć');
});

test('a character that straddles two chunks stays whole', () => {
  const long = `${'c'.repeat(2 ** 20 - 1)}ż😀`;
  expect(textOf(decode(Buffer.from(long), 'f')).slice(-4)).toBe('cż😀');
});

test.each([
  ['a PNG', Buffer.from('89504e470d0a1a0a0000000d49484452000001', 'hex')],
  ['zeros', Buffer.alloc(100)],
  ['all bytes', Buffer.from(Array.from({ length: 256 }, (_, i) => i))],
])('%s is one error', (_, bytes) =>
  expect(() => decode(bytes, 'f')).toThrow(/^f:1:1: error binary-data: [^\n]*$/),
);
