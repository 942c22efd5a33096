import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBlock, writeBlock } from './cell-block';
import { hostileText } from './table.fixture';

test('copied cells are pasted as they were', () => {
  const cell = hostileText.map((text) => text.replaceAll('\r', ''));
  const block = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(block, (rows) => void expect(readBlock(writeBlock(rows))).toEqual(rows)),
    { seed: 1, numRuns: 500 },
  );
});

test('a quoted cell from a spreadsheet may hold a line break', () => {
  expect(readBlock('a\t"b\r\nc"\r\n')).toEqual([['a', 'b\nc']]);
});

test('quotation marks around plain words are kept', () => {
  expect(readBlock('"Big Boy"\t3" pipe')).toEqual([['"Big Boy"', '3" pipe']]);
});
