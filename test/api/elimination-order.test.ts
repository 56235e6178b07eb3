import { describe, expect, test } from 'vitest';
import { answerJob, bind, RESULTANT_ALGORITHMS } from '../../api/registry.ts';
import { charpoly, createRegistry, resolvent } from '../../index.ts';
import { divisionFreeResultant } from '../../packages/index.ts';
import { evariste } from '../support/command.ts';

/** The degrees of the two polynomials in each resultant, least first. */
let degrees: string[] = [];
const noting = {
  divides: false,
  resultant(R, a, b) {
    degrees.push(`${b.length - 1},${a.length - 1}`);
    return divisionFreeResultant.resultant(R, a, b);
  },
};
const registry = createRegistry({ bindings: [bind(RESULTANT_ALGORITHMS, 'noting', () => noting)] });

function resultantsOf(polynomials, invariant, options) {
  degrees = [];
  resolvent(polynomials, invariant, { registry, resultant: 'noting', ...options });
  return degrees;
}

describe.each(['cauchy', 'lagrange', 'soicher', 'modular', 'auto'])('%s', (method) => {
  test('eliminates the roots of different polynomials in the given order', () => {
    const first = (eliminationOrder) => resultantsOf(['x^2-2', 'x^3-x-1'], 'x1+x3', { method, eliminationOrder })[0];
    expect([first('x1,x3'), first('x3,x1'), first('x4,x3')]).toEqual(['1,2', '1,3', '1,3']);
  });

  test('eliminates the roots of one polynomial in the given order', () => {
    // The invariant has degree 1 in x1 and 2 in x3, and x2 does not occur.
    const steps = (eliminationOrder) => resultantsOf('x^5-x-1', 'x1+x3^2', { method, eliminationOrder });
    // Lagrange's method starts with the parasitic factor, where x1 = x3.
    const first = method === 'lagrange' ? 1 : 0;
    expect(steps('x1,x2,x3')[first]).toMatch(/^1,/);
    expect(steps('x3,x2,x1')[first]).toMatch(/^2,/);
  });

  test.each([
    [['x^4+x^3+2'], 'x1*x2+x3*x4', {}],
    [['x^4+x+1'], 'x1+5*x2+x3^2', { modulus: 5 }],
    [['2x^2-a', 'x^3-x-1'], 'x1*x3+x4', {}],
  ])('gives the same answer in every order: %j, %s', (polynomials, invariant, ring) => {
    const expected = resolvent(polynomials, invariant, ring).toJSON();
    for (const eliminationOrder of ['x4,x3,x2,x1', 'x3,x1,x4,x2', ['x_2', 'x4']]) {
      expect(resolvent(polynomials, invariant, { ...ring, method, eliminationOrder }).toJSON()).toEqual(expected);
    }
  });
});

test('the job and the command take it, for the characteristic polynomial too', () => {
  const job = { op: 'charpoly', polynomials: ['x^3-2'], invariant: 'x1+x2', eliminationOrder: ['x2', 'x1'] };
  expect(answerJob(registry, job).toJSON()).toEqual(charpoly('x^3-2', 'x1+x2').toJSON());
  expect(evariste(['resolvent', 'x^3-2', 'x1+x2', '--elimination-order', 'x3,x1,x2']).stdout).toBe('y^3 + 2\n');
  expect(evariste(['resolvent', 'x^3-2', 'x1+x2', '--elimination-order', 'x4']).stderr).toMatch('only 3 roots');
});

test.each([
  [{ eliminationOrder: 'x1,x4' }, 'names x4, but there are only 3 roots'],
  [{ eliminationOrder: 'x0' }, 'names x0, but'],
  [{ eliminationOrder: 'x2,x1,x2' }, 'names x2 twice'],
  [{ eliminationOrder: 'a,x1' }, 'must list roots'],
  [{ eliminationOrder: '' }, 'must list roots'],
  [{ eliminationOrder: '2,1' }, '"eliminationOrder" must be names'],
  [{ eliminationOrder: 'x1', renumbering: true }, 'not both'],
])('%j is invalid', (options, message) => {
  expect(() => resolvent('x^3-2', 'x1+x2', options)).toThrow(message);
});

test.each(['power-sums', 'arnaudies'])('%s answers, and warns that it follows no order', (method) => {
  const answer = resolvent('x^3-2', 'x1+x2', { method, eliminationOrder: 'x2,x1' });
  expect([`${answer}`, answer.warnings]).toEqual([
    'y^3 + 2',
    [expect.stringContaining('"eliminationOrder" was not used')],
  ]);
});
