import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../categories/index.ts';
import { disjoint, factor, galoisGroup, invariants, resolvent, solve, symmetric } from '../../index.ts';
import { answerJob, createRegistry } from '../../api/registry.ts';

const refusal = (code: string, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });
const registry = createRegistry();

describe('radicals are adjoined', () => {
  test.each([
    ['x^4-I', '4T1'],
    ['x^4-i', '4T1'],
    ['t^4-I', '4T1'],
    ['i^4-2', '4T3'],
    ['x^4-sqrt(3)', '4T3'],
    ['x^4-2-0*sqrt(-1)', '4T1'],
    ['x^3-2^(1/3)', '3T2'],
    ['x^3-t*sqrt(-3)', '3T1'],
    ['x^3-3//4*x+1//8', '3T1'],
    ['Polrev([12,-5,0,0,0,1])', '5T2'],
    ['(x^3-2)^20000', '3T2'],
  ])('%s has the group %s', (polynomial, label) => expect(galoisGroup(polynomial).label).toBe(label));

  test.each([
    'sqrt(2)*sqrt(3) - sqrt(6)',
    'sqrt(8) - 2 Sqrt[2] + \\sqrt{18} - 3√2',
    'sqrt(-2)*sqrt(-3) + sqrt(6)',
    'sqrt(3 - 2sqrt(2)) - sqrt(2) + 1',
    'sqrt(2I) - 1 - I',
    'sqrt(-2i) - 1 + i',
    '(-8)^(1/3) - 1 - sqrt(-3)',
    'root(-4, 4) - 1 - sqrt(-1)',
    '∛-8 + cbrt(8) + \\sqrt[3]{-27} + 3',
    '4^(-3/2) - 1/8 + sqrt(0)',
    '2^(1/6) * 2^(1/3) - sqrtn(2, 2)',
    'cbrt(7 + 5sqrt(2)) - 1 - sqrt(2)',
    'sqrt(1/10^400) - 1/10^200',
    'sqrt(2*10^800) - sqrt(2)*10^400',
  ])('%s is zero, with the principal values', (zero) => expect(`${factor(`x + ${zero}`)}`).toBe('x'));

  test('the square root of a square is the absolute value', () => {
    const random = seededRandom(3);
    for (let run = 0; run < 30; run++) {
      const [a, b, d] = [random.below(41) - 20, random.below(41) - 20, [2, 3, 5, 7][random.below(4)]];
      const number = `(${a} + ${b}*sqrt(${d}))`;
      const sign = Math.sign(a + b * Math.sqrt(d));
      expect(`${factor(`x + sqrt(${number}^2) - ${sign}*${number}`)}`).toBe('x');
    }
  });

  test('relations between radicals hold over a field that has no principal roots', () => {
    for (const naming of [{ modulus: 23 }, { modulus: 5 }, { field: 'a^4-10a^2+1' }]) {
      expect(`${factor('x + sqrt(2)*sqrt(3) - sqrt(6)', naming)}`).toBe('x');
    }
    expect(factor('x - sqrt(2)', { field: 'a^2-2' }).warnings).toEqual([expect.stringMatching(/taken as a$/)]);
  });

  test('answers print radicals so that they read back', () => {
    const answer = factor('x^3 - 2 + 0*cbrt(2)');
    expect(`${answer}`).toBe('(x - 2^(1/3))*(x^2 + 2^(1/3)*x + (2^(1/3))^2)');
    expect(`${factor(`${answer}`)}`).toBe(`${answer}`);
    expect(factor('x^2 - 2sqrt(3)x + 3').toLatex()).toBe('\\left(x - \\sqrt{3}\\right)^{2}');
  });

  test('the field of the radicals is within the limit on splitting fields', () => {
    const limits = { splittingDegree: 6 };
    expect(factor('x - sqrt(2) - cbrt(2)', { limits }).base).toBe('Q(sqrt(2))(2^(1/3))');
    expect(() => factor('x - sqrt(2) - 3^(1/4)', { limits })).toThrow(refusal('limit', /splittingDegree/));
  });

  test('in matrices, and for both polynomials of a pair', () => {
    expect(invariants(['[-1/2,-sqrt(3)/2;sqrt(3)/2,-1/2]']).order).toBe(3n);
    expect(invariants(['[I,0;0,-I]']).order).toBe(4n);
    expect(disjoint('x^2-3', 'x^2-6+0*sqrt(2)').disjoint).toBe(false);
    expect(disjoint('x^2-3', 'x^2-6').disjoint).toBe(true);
  });

  test('I or i is √-1 only where that changes the answer, and where nothing declares it', () => {
    expect(resolvent('x^4+x+1', '(x1+I*x2-x3-I*x4)^4').degree).toBe(6);
    expect(resolvent('x^2+i*x+j', 'x1-x2')).toMatchObject({
      resolvent: 'y^2 - i^2 + 4*j',
      warnings: [expect.stringMatching(/parameter/)],
    });
    expect(`${symmetric('(x+I*y)(x-I*y)', { variables: 'x,y' })}`).toBe('e1^2 - 2*e2');
    expect(symmetric('i^2+j^2').toJSON()).toEqual({ elementary: 'e1^2 - 2*e2', variables: ['i', 'j'], base: 'Z' });
    expect(galoisGroup('x^4-I', { variables: ['I'] })).toMatchObject({ label: '4T3', base: 'Q(I)' });
    expect(galoisGroup('x^2-i', { field: 'i^3-2' }).base).toBe('Q[i]/(i^3 - 2)');
    expect(solve('i+j=3, i-j=1').solutions).toHaveLength(1);
    expect(solve('x^2-I')).toMatchObject({ base: 'Q[I]/(I^2 + 1)', variables: ['x'], dimension: 0 });
  });
});

describe('warnings', () => {
  const warningsOf = (polynomial: string, more = {}) =>
    symmetric(`${polynomial}*(x1+x2)`, { variables: 'x1,x2', ...more }).warnings;

  test.each(['lamda', 'speed', 'eps', 'number', 'Mass2'])('%s looks like a word', (word) => {
    expect(warningsOf(word)).toEqual([
      expect.stringMatching(new RegExp(`^"${word}" is read as the product .*"variables"`)),
    ]);
  });
  test.each(['abc', 'axy', 'xyz', 'uvw', 'pqr', 'lambda', 'alphax', 'ab', '(abc+bcd+cde+dea+eab)'])(
    '%s does not',
    (run) => {
      expect(warningsOf(run)).toBeUndefined();
    },
  );

  test('a word can be declared, and its warning survives an error', () => {
    expect(factor('lamda^2-y^2', { variables: ['lamda'] }).toJSON()).not.toHaveProperty('warnings');
    expect(galoisGroup('speed^2-2', { variable: 'speed' }).order).toBe(2n);
    expect(() => galoisGroup('x^2-lamda', { modulus: 5 })).toThrow(refusal('unsupported', /l\*a\*m\*d\*a/));
  });

  test.each([
    ['mod', 'modulus'],
    ['Field', 'field'],
    ['modulo', 'modulus'],
    ['feild', 'field'],
    ['prime', 'modulus'],
    ['series_only', 'seriesOnly'],
  ])('the field %s is near %s', (name, meant) => {
    const { warnings } = answerJob(registry, { op: 'factor', polynomial: 'x', [name]: '5' }).toJSON();
    expect(warnings).toEqual([`"${name}" is no field, and is ignored; did you mean "${meant}"?`]);
    expect(factor('x', { [name]: '5' }).warnings).toEqual(warnings);
  });

  test('other fields pass in silence', () => {
    const job = {
      id: 1,
      op: 'galois',
      polynomial: 'x^2-2',
      label: '2T1',
      comment: '',
      expect: {},
      constructor: 1,
      proof: false,
    };
    expect(answerJob(registry, job).warnings).toBeUndefined();
  });
});

describe('unknowns in denominators', () => {
  const points = (equations: string) =>
    solve(equations)
      .solutions.map((point) => point.map(([re]) => Number(re)))
      .sort();

  test.each([
    [
      '1/x + 1/y = 5/6, x + y = 5',
      [
        [2, 3],
        [3, 2],
      ],
    ],
    ['x/y + y/x = 2, x + y = x*y', [[2, 2]]],
    ['(x^2-1)/(x-1) = 2', []],
    ['x^-2 = 4', [[-0.5], [0.5]]],
    ['1/(1/x) = x^2', [[1]]],
  ])('%s', (equations, expected) => expect(points(equations)).toEqual(expected));

  test('a curve of false solutions does not count', () => {
    expect(points('(x-1)*y/y = 0, (y-2)*y^2/y = 0')).toEqual([[1, 2]]);
  });

  test('the symmetry of the typed equations is kept', () => {
    expect(solve('x/y + y/x = 2, x + y = x*y').group.order).toBe('2');
  });

  test('in positive dimension the excluded points are named', () => {
    expect(solve('x/y = 2')).toMatchObject({ dimension: 1, warnings: [expect.stringMatching(/where y is zero/)] });
  });
});

describe("the engine's caps", () => {
  test('are limits, never a RangeError', () => {
    const limits = { nesting: 1e6, numberBits: 2 ** 40, polynomialBits: 2 ** 50, degree: 2 ** 40, terms: 2 ** 40 };
    expect(() => factor(`${'('.repeat(1e5)}x${')'.repeat(1e5)}`, { limits })).toThrow(refusal('limit', /stack/));
    expect(() => galoisGroup('x^(2^33) - 2', { limits })).toThrow(refusal('limit', /degree of a dense polynomial/));
  });
});

test('a Galois answer has its degree', () => expect(galoisGroup('(x^2-2)^2 (x^3-2)').degree).toBe(5));
