import { describe, expect, test } from 'vitest';
import { SparseMultivariatePolynomial } from '../../domains/index.ts';
import { charpoly, createRegistry, moduli, resolvent } from '../../index.ts';
import { millerRoot } from '../../packages/index.ts';
import { answerJob, bind, REPRESENTATIONS, ROOT_ALGORITHMS } from '../../api/registry.ts';
import { evariste } from '../support/command.ts';

const registry = createRegistry();

describe.each(['auto', 'cauchy'])('the ring follows the input, with %s', (method) => {
  test.each([
    ['x^4+x^3+2', 'x_3x_4 + x_{1} x_{2}', 'y^3 - 8*y - 2', 'Integer'],
    ['X^4+X^3+2', 'X1X2+X3X4', 'y^3 - 8*y - 2', 'Integer'],
    ['y^2-2', 'y1', 'y^2 - 2', 'Integer'],
    ['t^2-2', 'x1', 'y^2 - 2', 'Integer'],
    ['x^2-2', '0', 'y', 'Integer'],
    ['2x^2-1', 'x1', 'y^2 - 1/2', 'Fraction(Integer)'],
    ['x^2-2', '0.5 x1', 'y^2 - 1/2', 'Fraction(Integer)'],
    ['x^2-2', 'a*x1', 'y^2 - 2*a^2', 'SparseMultivariatePolynomial(Integer, [a])'],
    ['2x^2-a*x', 'x1', 'y^2 - 1/2*a*y', 'SparseMultivariatePolynomial(Fraction(Integer), [a])'],
    ['a*x^2+b*x+c', 'x1+x2', 'y + b/a', 'Fraction(SparseMultivariatePolynomial(Integer, [a, b, c]))'],
    ['x^2-1/(t+1)', 'x1', 'y^2 - 1/(t + 1)', 'Fraction(SparseMultivariatePolynomial(Integer, [t]))'],
  ])('%s, %s', (f, invariant, text, ring) => {
    const answer = resolvent(f, invariant, { method });
    expect([answer.resolvent, answer.ring.name]).toEqual([text, ring]);
  });

  test('a modulus or a ring', () => {
    expect(`${resolvent('3x^2 - a', 'x1', { method, modulus: 5 })}`).toBe('y^2 + 3*a');
    expect(`${resolvent('a*x^2 - 1', 'x1', { method, modulus: '5' })}`).toBe('y^2 + 4/a');
    expect(`${resolvent('x^2 - i', 'i*x1', { method, ring: 'NumberField(i^2+1)' })}`).toBe('y^2 + i');
  });

  test('the answer has its coefficients, LaTeX and JSON', () => {
    const answer = charpoly('2x^2 - 3x + 4', 'x1 + x2', { method, resolventVariable: 'T' });
    expect(answer.toJSON()).toEqual({ charpoly: 'T^2 - 3*T + 9/4', degree: 2, base: 'Q' });
    expect(answer.coefficients.map(answer.ring.format)).toEqual(['9/4', '-3', '1']);
    expect(answer.toLatex()).toBe('T^{2} - 3 T + \\frac{9}{4}');
  });

  const distinct = Array.from({ length: 19 }, (_, i) => `${i + 1}*x${i + 1}`).join('+');
  test.each([
    [{ invariant: 'x1+x4' }, 'invalid', 'there is no root x4: the roots are x1 to x3'],
    [{ invariant: 'x0' }, 'invalid', 'there is no root x0'],
    [{ invariant: 'x+x1' }, 'invalid', 'holds the unknown x'],
    [{ invariant: 'x1+' }, 'syntax', 'position'],
    [{ invariant: '1/x1' }, 'invalid', 'division by x1'],
    [{ invariant: undefined }, 'invalid', '"invariant" is missing'],
    [{ polynomials: [] }, 'invalid', 'at least one polynomial'],
    [{ polynomials: ['x^2-2', '5'] }, 'invalid', 'polynomial 2 is constant'],
    [{ polynomials: ['x^2-y'] }, 'invalid', 'resolventVariable'],
    [{ polynomials: ['x^2-x1'] }, 'invalid', 'x1 names a root'],
    [{ polynomials: ['x^2-a', 'a^2-2'] }, 'invalid', 'a is the unknown of one'],
    [{ polynomials: ['2x^3+x+1'], invariant: 'x2', modulus: '2' }, 'invalid', 'modulo 2, the only root is x1'],
    [{ polynomials: ['2x^2+1'], ring: 'IntegerMod(4)' }, 'invalid', 'no unit'],
    [{ modulus: '6' }, 'invalid', 'not prime'],
    [{ method: 'magic' }, 'invalid', 'choose among auto, cauchy'],
    [{ representation: 'magic' }, 'invalid', 'choose among recursive'],
    [{ ring: 'SquareMatrix(Integer, 2)' }, 'invalid', '"ring" needs the category CommutativeRing'],
    [{ reduction: 'perhaps' }, 'invalid', 'true or false'],
    [{ polynomials: ['x^20-x-1'], invariant: distinct }, 'limit', 'resolventDegree'],
    [{ polynomials: ['x^20-x-1'], op: 'charpoly' }, 'limit', 'characteristic polynomial'],
    [{ polynomials: ['x^7-10^1000*x-1'], invariant: 'x1^1000+2*x2+3*x3' }, 'limit', 'bits'],
    [{ polynomials: ['x^60-1'], op: 'moduli' }, 'limit', 'terms'],
  ])('%j is refused', (fields, code, message) => {
    const job = { op: 'resolvent', polynomials: ['x^3-2'], invariant: 'x1', method, ...fields };
    expect(() => answerJob(registry, job)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(message) }),
    );
  });
});

test('moduli of several polynomials, and reduction by them', () => {
  expect(moduli(['2x^2-1', 'x-a']).moduli).toEqual(['x1 + x2', 'x2^2 - 1/2', 'x3 - a']);
  expect(`${moduli('x^3+p*x+q', { reduce: '((x1-x2)(x1-x3)(x2-x3))^2' })}`).toBe('-4*p^3 - 27*q^2');
});

test('a child registry swaps one part, and the method really uses it', () => {
  const used: string[] = [];
  const child = registry.child({
    bindings: [
      bind(ROOT_ALGORITHMS, 'miller', () => ({
        ...millerRoot,
        root: (R, p, r, s) => (used.push(`root ${r}`), millerRoot.root(R, p, r, s)),
      })),
      bind(
        REPRESENTATIONS,
        'recursive',
        () => (R, names) => (used.push(R.name), SparseMultivariatePolynomial(R, names)),
      ),
    ],
  });
  expect(`${resolvent('x^4+x^3+2', 'x1*x2+x3*x4', { registry: child, root: 'miller' })}`).toBe('y^3 - 8*y - 2');
  expect(used).toEqual(['Integer', 'root 2', 'root 4']);
});

describe('the command line', () => {
  test.each([
    [['resolvent', 'x^2-2', 'x^2-3', 'x1*x3+x2*x4'], '', 'y^2 - 24\n'],
    [['resolvent', '--invariant', 'x1*x2', '--root', 'yun'], 'x^2-2\nx-2; x-3\n', 'y + 2\ny - 6\n'],
    [
      ['charpoly', 'x^2-2', 'x1*x2', '--no-reduction', '--json'],
      '',
      '{"charpoly":"y^2 + 4*y + 4","degree":2,"base":"Z"}\n',
    ],
    [['moduli', 'x^2-2'], '', 'x1 + x2\nx2^2 - 2\n'],
  ])('%j', (args, input, stdout) => {
    expect(evariste(args, input)).toEqual({ stdout, stderr: '', status: 0 });
  });

  test('asks for a missing invariant', () => {
    expect(evariste(['resolvent', 'x^3-2']).stderr).toContain('the invariant is missing');
  });
});
