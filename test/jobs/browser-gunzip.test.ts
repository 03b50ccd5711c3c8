import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { gunzip } from '../../server/src/host/browser/gunzip.js';

function unpacked(bytes) {
  const chunks = [];
  const length = gunzip(bytes, (chunk) => chunks.push(chunk));
  return { length, text: Buffer.concat(chunks).toString() };
}

test.each([0, 5, 1 << 20, 3_000_000])(
  "the browser's gunzip tells where a member of %i bytes ends",
  (size) => {
    const text = ''.padEnd(size, '1 -2 3 0\n');
    const member = gzipSync(text);
    for (const rest of [Buffer.alloc(0), Buffer.alloc(3), member])
      expect(unpacked(Buffer.concat([member, rest]))).toEqual({ length: member.length, text });
  },
);

test('it refuses a member that is cut off anywhere, or has another checksum', () => {
  const member = gzipSync('p cnf 1 1\n-1 0\n');
  for (const end of member.keys()) expect(() => unpacked(member.subarray(0, end))).toThrow('cut off');
  expect(() => unpacked(member.with(-6, ~member.at(-6)))).toThrow('incorrect data check');
});
