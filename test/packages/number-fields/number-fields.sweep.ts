import { expect, test } from 'vitest';
import { galoisGroup, radicals, splittingField, subfields } from '../../../index.ts';
import { blockSystems } from '../../../packages/index.ts';
import { casesOf } from '../galois/cases.ts';
import { checkEmbeddings, checkSplitting } from './checks.ts';

const cases = [...casesOf('2-11'), ...casesOf('12-15')].filter(
  ({ polynomial }, i) => polynomial.length < 300 && i % 16 === 0,
);

test.each(cases)('the fields of $id', ({ polynomial: f }) => {
  const G = galoisGroup(f);
  const lattice = subfields(f);
  expect(lattice.subfields).toHaveLength(blockSystems(G.group).length + 2);
  checkEmbeddings(f, lattice);
  // Doubles are too short for most of these. The call itself evaluates its answer in balls.
  if (G.solvable) expect(radicals(f).roots).toHaveLength(G.degree);
  else expect(() => radicals(f)).toThrow(/not solvable/);
  if (G.order <= 16n) checkSplitting(f, splittingField(f));
  else if (G.order <= 100n) expect(splittingField(f).degree).toBe(Number(G.order));
});
