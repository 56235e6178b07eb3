import { expect, test } from 'vitest';
import { nthPrime } from '../../../domains/numbers/primes.ts';
import { galoisGroup } from '../../../index.ts';

const primorial = Array.from({ length: 150 }, (_, i) => BigInt(nthPrime(i))).reduce((a, b) => a * b);

test('S_n and A_n are proven when every small prime is ramified', () => {
  // Selmer's x^n - x - 1 has the group S_n, and Schur's truncated exponential A_n when 4 divides n.
  expect(galoisGroup(`(x/${primorial})^16-x/${primorial}-1`).name).toBe('S16');
  expect(galoisGroup(`(${primorial} x)^17-${primorial} x-1`).name).toBe('S17');
  let exponential = '1';
  for (let k = 16; k > 0; k--) exponential = `1+x/(${k}*${primorial})*(${exponential})`;
  expect(galoisGroup(exponential).name).toBe('A16');
});

test('S_n is proven when it looks abelian modulo every small prime', () => {
  expect(galoisGroup(`x^16+1+${primorial} x`).name).toBe('S16');
});

test('roots with a large common divisor keep their group', () => {
  for (const d of [255n, 2n ** 70n * 9n, 2n ** 127n - 1n, primorial]) {
    for (const text of ['X^8-2', 'X^7-7X+3', '3X^4+5X^3+2X+7', '(X^3-2)(X^3+3X^2+3X-1)']) {
      const [scaled, plain] = [`(x/${d})`, 'x'].map((x) => galoisGroup(text.replaceAll('X', x)));
      expect([scaled.label, scaled.order]).toEqual([plain.label, plain.order]);
    }
  }
});

test('a smaller group is not taken for one of those', () => {
  expect(galoisGroup(`x^16-${primorial}`).order).toBe(128n);
});

test('close roots of different factors print apart', () => {
  // √(2 + 10^-40) = √2 + 3.5355…·10^-41.
  const positive = galoisGroup('(x^2-2)(x^2-2-1/10^40)')
    .roots.map(([re]) => re)
    .filter((re) => re[0] !== '-');
  const start = '1.414213562373095048801688724209698078569';
  expect(positive.sort()).toEqual([`${start}67188`, `${start}70723`]);
  for (const text of ['(x^2+1)(x^2+1+1/10^30)', '(x-1)(x-1-1/10^400)(x-2)', 'x(x-1/10^40)', '(x-1)((x-1)^2+1/10^80)']) {
    const { roots } = galoisGroup(text);
    expect(new Set(roots.map((root) => root.map((part) => part.replace(/\.?0+$/, '')).join())).size).toBe(roots.length);
  }
  expect(galoisGroup('(x-1)(x-1-1/10^40)(x-2)').roots).toContainEqual(['2.000000000000000', '0']);
});

test('irreducibility is decided on both sides of the degree where subsets are searched', () => {
  // The Swinnerton-Dyer polynomial of 2, 3, 5, 7 splits modulo every prime.
  const dyer = 'x^16-136x^14+6476x^12-141912x^10+1513334x^8-7453176x^6+13950764x^4-5596840x^2+46225';
  expect(galoisGroup(dyer)).toMatchObject({ label: '16T3', order: 16n });
  expect(galoisGroup('(x^8-x-1)(x^8+1)').order).toBe(40320n * 8n);
  expect(galoisGroup('(x^9-x-1)(x^8+1)').order).toBe(362880n * 8n);
});
