/** The guard itself must notice what it is there for. */
import { expect, test } from 'vitest';
import { changes } from './promises.js';

const found = (severity, code = 'some-code') => ({ severity, code, line: 1, message: severity });

test.each([
  ['a new field', { a: { b: 1 } }, { a: { b: 1, c: 2 } }],
  ['another time', { stats: { seconds: 1 } }, { stats: { seconds: 2 } }],
  ['a new hint', { diagnostics: [] }, { diagnostics: [found('hint'), found('information')] }],
  ['other words', { diagnostics: [found('hint')] }, { diagnostics: [{ ...found('hint'), message: '' }] }],
])('%s is allowed', (_, was, now) => expect(changes(was, now)).toEqual([]));

test.each([
  ['a lost field', { a: 1, b: 2 }, { a: 1 }],
  ['a lost time', { seconds: 1 }, {}],
  ['another type', { count: '4' }, { count: 4 }],
  ['a longer list', { core: [1] }, { core: [1, 2] }],
  ['another variable', { models: [{ a: true }] }, { models: [{ a: true, b: true }] }],
  ['a new warning', { diagnostics: [found('hint')] }, { diagnostics: [found('hint'), found('warning')] }],
  ['a new error', { diagnostics: [found('warning')] }, { diagnostics: [found('warning'), found('error')] }],
  ['another code', { diagnostics: [found('hint')] }, { diagnostics: [found('hint', 'other')] }],
])('%s is a breach', (_, was, now) => expect(changes(was, now)).toHaveLength(1));
