// Factoring over number fields and over F_q, beside PARI/GP, and its growth with each size.
import type { Dense } from '../categories/rings/capabilities.ts';
import { quotientAlgebra } from '../domains/extensions/quotient-algebra.ts';
import { FiniteField, Integer, UnivariatePolynomial, ZmodP } from '../domains/index.ts';
import { randomBelow, seededRandom } from '../foundation/random.ts';
import { resolvent } from '../index.ts';
import { total } from './harness/measure.ts';
import { pariMs } from './harness/peers.ts';
import { swinnertonDyer } from './harness/polynomials.ts';
import { timeJobs } from './harness/product.ts';
import { type Benchmark, duration, ratio, type Report } from './harness/report.ts';

interface Case {
  readonly name: string;
  readonly polynomial: string;
  readonly field: string;
  readonly modulus?: string;
}

const [inX, inA] = ['x', 'a'].map((variable) => UnivariatePolynomial(Integer, variable).format);

const over = (name: string, f: Dense<bigint>, m: Dense<bigint> = f): Case => ({
  name,
  polynomial: inX(f),
  field: inA(m),
});

/** The product of two random monic polynomials over the field of a^d - a - 1. */
function twoFactors(d: number, degree: number, bits: number): Case {
  const K = quotientAlgebra(Integer, [-1n, -1n, ...Array<bigint>(d - 2).fill(0n), 1n], 'a');
  const [U, random, bound] = [UnivariatePolynomial(K), seededRandom(d + degree), 1n << BigInt(bits)];
  const element = (): Dense<bigint> =>
    K.reduce(Array.from({ length: d }, () => randomBelow(random, 2n * bound) - bound));
  const factor = (): Dense<Dense<bigint>> => [...Array.from({ length: degree / 2 }, element), K.one];
  const name = `Field of degree ${d}, polynomial of degree ${degree}, factors of ${bits} bits`;
  return { name, polynomial: U.format(U.mul(factor(), factor())), field: inA(K.modulus) };
}

function overFiniteField(p: number, k: number, degree: number): Case {
  const [K, random] = [FiniteField(ZmodP(p), k), seededRandom(degree)];
  const f = [...Array.from({ length: degree }, () => K.elementAt(randomBelow(random, K.size))), K.one];
  const [name, field] = [`${p}^${k} elements, degree ${degree}`, inA(K.modulus.map(BigInt))];
  return { name, polynomial: UnivariatePolynomial(K).format(f), field, modulus: `${p}` };
}

function structured(): Case[] {
  const normal = resolvent('x^4 - x - 1', 'x1 + 2*x2 + 5*x3').coefficients as Dense<bigint>;
  const pure = (n: number, c: bigint): Dense<bigint> => [-c, ...Array<bigint>(n - 1).fill(0n), 1n];
  return [
    over('x^30 - 2 over its own field', pure(30, 2n)),
    over('A normal S4 field over itself', normal),
    over('Swinnerton-Dyer of degree 32 over itself', swinnertonDyer(5)),
    over('Swinnerton-Dyer of degree 128 over that of degree 4', swinnertonDyer(7), swinnertonDyer(2)),
    over('Swinnerton-Dyer of degree 128 over that of degree 16', swinnertonDyer(7), swinnertonDyer(4)),
    over('x^360 - 1 over Q(i)', pure(360, 1n), pure(2, -1n)),
    over('x^16 + 1 over the field of a^64 + 1', pure(16, -1n), pure(64, -1n)),
  ];
}

function theirMs({ polynomial, field, modulus }: Case): number | undefined {
  if (modulus) return pariMs(`a=ffgen(Mod(1,${modulus})*(${field}),'a); f=(${polynomial})*a^0`, 'factor(f)');
  return pariMs(`m=${field}; f=${polynomial}`, 'lift(nffactor(m,f))');
}

async function report(title: string, method: string, cases: readonly Case[]): Promise<Report> {
  const { runs } = await timeJobs(cases.map(({ name: _, ...job }) => ({ op: 'factor', ...job })));
  const [ours, theirs] = [runs.map(({ ms }) => ms), cases.map(theirMs)];
  const row = (name: string, a: number, b?: number): string[] => [name, duration(a), duration(b), ratio(a, b)];
  return {
    title,
    method: `${method} Each job runs once, with reading and printing, in one new process.`,
    header: ['Input', 'evariste', 'PARI/GP', 'Ratio'],
    rows: [
      ...cases.map(({ name }, i) => row(name, ours[i], theirs[i])),
      row('Total', total(ours), theirs.includes(undefined) ? undefined : total(theirs as number[])),
    ],
  };
}

const benchmark: Benchmark = async () => [
  await report('Factoring over number fields', 'PARI/GP runs `nffactor`.', structured()),
  await report('Growth over number fields', 'Two random factors. Each later row has ten times one size of the first.', [
    twoFactors(5, 40, 100),
    twoFactors(5, 400, 100),
    twoFactors(5, 40, 1000),
    twoFactors(50, 40, 100),
  ]),
  await report('Factoring over finite fields', 'Random monic polynomials.', [
    overFiniteField(101, 2, 50),
    overFiniteField(101, 2, 500),
    overFiniteField(101, 20, 50),
    overFiniteField(2, 8, 200),
    overFiniteField(2, 64, 30),
    overFiniteField(2 ** 31 - 1, 2, 50),
  ]),
];
export default benchmark;
