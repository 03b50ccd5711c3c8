import { expect, test } from 'vitest';
import { ByteWriter, joinChunks } from '../../server/src/text/byte-writer.js';

test('integers of every length are written as JavaScript writes them', () => {
  const sizes = Array.from({ length: 10 }, (_, power) => [
    10 ** power - 1,
    10 ** power,
    10 ** power + 7,
  ]).flat();
  const values = [...sizes, 2 ** 31 - 1, 1_234_567_890].flatMap((size) => [size, -size]);
  const out = new ByteWriter();
  for (const value of values) out.integer(value, 32);
  expect(joinChunks([out.take()])).toBe(`${values.join(' ')} `);
});
