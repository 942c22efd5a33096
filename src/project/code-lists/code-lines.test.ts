import { expect, test } from 'vitest';
import { readCodeLines } from './code-lines';

test('headings and quotation marks are no part of the codes', () => {
  expect(readCodeLines('Code,Label\n\n"G","Goods, ""slow"""\nP, Passenger, fast').value).toEqual([
    { number: 3, code: 'G', label: 'Goods, "slow"' },
    { number: 4, code: 'P', label: 'Passenger, fast' },
  ]);
});

test.each(['G\tGoods\tGüter', 'G;Goods;Güter', 'G,"Goods",Güter'])('a third cell is refused', (text) => {
  expect(readCodeLines(text).reason).toMatch(/^Line 1 has more/);
});
