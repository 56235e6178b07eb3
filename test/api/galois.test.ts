import { describe, expect, test } from 'vitest';
import { symmetricGroup } from '../../domains/index.ts';
import { galoisGroup, resolvent } from '../../index.ts';
import { namedGroup, transitiveGroup } from '../../packages/index.ts';
import { bind, createRegistry, GALOIS_METHODS } from '../../api/registry.ts';
import { polynomialWith } from '../packages/galois/cases.ts';

type Complex = readonly number[];
const times = ([a, b]: Complex, [c, d]: Complex) => [a * c - b * d, a * d + b * c];

describe('the generators act on the roots as they are numbered', () => {
  /** How far from an integer the sum of the images of a monomial with a small stabilizer is, in doubles. */
  function defect(roots: Complex[], elements: (readonly number[])[]): number {
    const monomial = [0, 1, 1, 2, 2, 2, roots.length - 1, roots.length - 2];
    const values = elements.map((g) => monomial.map((i) => roots[g[i]]).reduce(times));
    const [re, im] = values.reduce(([a, b], [c, d]) => [a + c, b + d]);
    return Math.hypot(re - Math.round(re), im);
  }

  test.each(['x^5-5x+12', 'x^7-7x+3', 'x^8-2', 'x^9-3x^3+1', 'x^12+x^3+2', '(x^4+x+1)(x^3-4x-1)', 'x^15-2'])(
    '%s',
    (f) => {
      const { roots, group } = galoisGroup(f);
      const numbers = roots!.map((root) => root.map(Number));
      expect(defect(numbers, group.elements())).toBeLessThan(1e-6);
      const swapped = [...numbers.slice(1, 3), numbers.at(-1)!, ...numbers.slice(3, -1), numbers[0]];
      expect(defect(swapped, group.elements())).toBeGreaterThan(1e-4);
    },
  );

  test('the approximations are those of the given polynomial, and part close roots', () => {
    expect(
      galoisGroup('x(3x-1)(4x^2+1)')
        .roots!.map((root) => root.map(Number))
        .sort(),
    ).toEqual([
      [0, -0.5],
      [0, 0],
      [0, 0.5],
      [0.333333333333333, 0],
    ]);
    const close = galoisGroup('(x - 1)^2 - 2/10^60').roots!.map(([re]) => re.slice(0, 33));
    expect(close.sort()).toEqual(['0.9999999999999999999999999999985', '1.0000000000000000000000000000014']);
  });
});

describe('further questions', () => {
  test.each([
    ['x^5 - 5x + 12', 'x1*x2 + x3'],
    ['3x^4 - x/2 + 5', 'x1^2*x2/3 - x3 + 1'],
    ['x^6 + 3', 'x1 + x2'],
    ['x^3 - 2', '7'],
  ])('the resolvent relative to S_n is the absolute one: %s, %s', (f, invariant) => {
    const G = galoisGroup(f);
    expect(String(G.resolvent(invariant, symmetricGroup(G.group.degree)))).toBe(String(resolvent(f, invariant)));
  });

  test('a resolvent relative to the group itself is a factor', () => {
    const G = galoisGroup('x^5 - 5x + 12');
    const both = [G.resolvent('x1 + x2'), G.resolvent('x1 + x3')].map(String).sort();
    expect(both).toEqual(['y^5 + 5*y^3 + 10*y^2 + 10*y + 4', 'y^5 - 5*y^3 - 10*y^2 + 30*y - 36']);
    expect(String(galoisGroup('(2x^2 - 1)(x^2 - 8)').resolvent('(x1*x3)^2'))).toBe('y^2 - 8*y + 16');
  });

  test('fixed fields have the degree, the group and the subfields that Galois promised', () => {
    const G = galoisGroup('x^4 - 2');
    const splitting = G.fixedField(['()']);
    expect(galoisGroup(String(splitting)).label).toBe('8T4');
    expect(galoisGroup(`(${splitting})(y^4 - 2)`).order).toBe(8n);
    // The cyclic subgroup of order 4 fixes i.
    const quadratic = G.fixedField(['(1,2,3,4)']);
    expect([quadratic.degree, galoisGroup(`(${quadratic})(y^2 + 1)`).order]).toEqual([2, 2n]);
    expect(G.fixedField(G.group).degree).toBe(1);
    const simple = galoisGroup('x^7 - 7x + 3');
    expect(galoisGroup(String(simple.fixedField(simple.group.stabilizer(0)))).label).toBe('7T5');
  });

  test('questions with no answer are invalid', () => {
    const G = galoisGroup('x^4 - 2');
    expect(() => G.resolvent('x1', ['(1,2)'])).toThrow(/does not contain/);
    expect(() => G.resolvent('x5')).toThrow(/x5/);
    expect(() => G.fixedField(['(1,2,3)'])).toThrow(/not a subgroup/);
    expect(() => galoisGroup('x^9-x-1', { limits: { resolventDegree: 50 } }).resolvent('x1 - x2')).toThrow(
      /resolventDegree/,
    );
  });
});

describe('the proof', () => {
  test('accounts for every maximal subgroup of the group that it ends in', () => {
    for (const label of ['6T9', '8T18', '10T26', '12T100']) {
      const { steps } = galoisGroup(polynomialWith(label));
      const last = steps.filter(({ group, outcome }) => group === label && outcome !== 'noted');
      expect(last.map(({ outcome }) => outcome)).toEqual(transitiveGroup(label).maximalSubgroups.map(() => 'excluded'));
    }
  });

  test('is told in words and drawn', () => {
    const G = galoisGroup('x^5 - 5x + 12');
    expect(G.explain()).toContain('the discriminant is the square of 8000');
    expect(G.graph()).toMatch(/n0\["5T5"\][^]*n0 -->\|"confirmed by discriminant"\| n1/);
    expect(G.graph('dot')).toMatch(/^digraph/);
    expect(galoisGroup('3x^3 - 9x + 1').steps.find(({ by }) => by === 'discriminant')).toBeUndefined();
    expect(galoisGroup('8x^3 - 6x + 1').explain()).toContain('the square of 72');
  });
});

describe('the job', () => {
  test.each([
    ['7', {}, 'invalid'],
    ['0', {}, 'invalid'],
    ['x^2 +', {}, 'syntax'],
    ['x^2 - 2', { method: 'guess' }, 'invalid'],
    ['x^2 - s*t', { method: 'stauduhar', modulus: 5 }, 'unsupported'],
    ['x^2 - 2', { field: 'x^2 + 1' }, 'invalid'],
    [polynomialWith('11T6'), { limits: { numberBits: 500 } }, 'limit'],
  ])('%s with %j is %s', (f, options, code) => {
    expect(() => galoisGroup(f, options)).toThrow(expect.objectContaining({ code }));
  });

  test('stops when it is aborted', () => {
    const controller = new AbortController();
    const onProgress = ({ stage }: { stage: string }) =>
      stage === 'searching the cosets' && controller.abort(new Error('enough'));
    expect(() => galoisGroup(polynomialWith('11T4'), { signal: controller.signal, onProgress })).toThrow('enough');
  });

  test('takes a method from a plugin', () => {
    const method = { serves: () => false, solve: () => ({ ...namedGroup(transitiveGroup('2T1')), steps: [] }) };
    const registry = createRegistry({ bindings: [bind(GALOIS_METHODS, 'mine', () => method)] });
    const G = galoisGroup('x^2 - 2', { registry, method: 'mine' });
    expect([G.label, G.roots]).toEqual(['2T1', undefined]);
    expect(() => G.fixedField(['()'])).toThrow(/computes no roots/);
  });
});

test('the proof for a product states the model of a factor that only the product step uses', () => {
  const { order, steps } = galoisGroup('(2x^2 - 1)(x^2 - 2)');
  expect(order).toBe(2n);
  expect(steps.map(({ reason }) => reason).join(' ')).toMatch(/2\*x\^2 - 1 has the roots .* y = 2\*x\./);
});
