import { expect, test } from 'vitest';
import { Rational } from '../../../../domains/index.ts';
import { createRegistry, galoisGroup } from '../../../../index.ts';
import { canCollideInto } from '../../../../packages/galois/formal/absolute/collisions.ts';
import { partialFactorization } from '../../../../packages/galois/formal/absolute/partial-factorization.ts';
import { equationOf } from '../../../../packages/galois/formal/equation.ts';
import { P, swinnertonDyer } from '../../factor/polynomials.ts';

const stepsOf = (f: string) => galoisGroup(f, { method: 'hunt' }).steps;

test('cycle types rule out groups before any resolvent', () => {
  expect(stepsOf('x^5 - x - 1').at(-1)).toMatchObject({
    by: 'cycle type',
    prime: 2,
    cycleType: [3, 2],
    candidates: ['5T5'],
  });
  expect(stepsOf('x^5 - 4*x + 2').at(-1)).toMatchObject({
    by: 'conjugation',
    cycleType: [2, 1, 1, 1],
    candidates: ['5T5'],
  });
});

test('a resolvent with repeated roots can decide as it stands', () => {
  const steps = stepsOf('x^6 + 3');
  expect(steps.at(-1)).toMatchObject({ by: 'collisions', candidates: ['6T2'] });
  expect(steps.filter((step) => 'transformation' in step)).toEqual([]);
});

test('an orbit gives a power of one factor', () => {
  const factors = [
    { degree: 1, multiplicity: 2 },
    { degree: 4, multiplicity: 1 },
  ];
  expect([[2, 4], [1, 1, 4], [6], [2, 2, 2], [3, 3]].map((orbits) => canCollideInto(orbits, factors))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('a later question on a resolvent goes on from the work of the first', () => {
  const stages: string[] = [];
  const equation = equationOf(createRegistry().equip(Rational), [1n, 1n].map(Rational.fromInteger), {
    onProgress: ({ stage }) => void stages.push(stage),
  });
  const [small, large] = [swinnertonDyer([2, 3]), P.compose(swinnertonDyer([2, 3, 5]), [1n, 1n])];
  const factorization = partialFactorization(equation, P.mul(small, large).map(Rational.fromInteger));
  expect(factorization.decide([[4, 8], [12]])).toEqual([4, 8]);
  expect(stages.splice(0)).toContain('modular-factors');
  expect(factorization.factorsOfDegree(8)).toEqual([large.map(Rational.fromInteger)]);
  expect(stages).toEqual([]);
});
