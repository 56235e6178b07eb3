// Resolvents by the default method beside PARI/GP, and their growth with the size of the job.
import { randomBelow, seededRandom } from '../foundation/random.ts';
import { geometricMean } from './harness/measure.ts';
import { pariMs } from './harness/peers.ts';
import { timeJobs, warmTimes } from './harness/product.ts';
import { type Benchmark, duration, memory, ratio, type Report } from './harness/report.ts';

/** The degree of the polynomial, the bits of its coefficients, and the invariant. */
type Case = readonly [degree: number, bits: number, invariant: string];

const HEXAGON = 'x1*x2^2+x2*x3^2+x3*x4^2+x4*x5^2+x5*x6^2+x6*x1^2';
const SMALL: readonly Case[] = [
  [4, 4, 'x1*x2+x3*x4'],
  [5, 4, 'x1*x2+x2*x3+x3*x4+x4*x5+x5*x1'],
  [6, 8, 'x1*x2+x3*x4+x5*x6'],
  [6, 8, HEXAGON],
  [7, 4, 'x1*x2*x3'],
  [7, 4, 'x1*x2-x3*x4'],
  [7, 4, 'x1+2*x2+3*x3'],
];
const LARGE: readonly Case[] = [
  [10, 8, 'x1*x2*x3*x4*x5+x6*x7*x8*x9*x10'],
  [12, 4, 'x1+x2+x3+x4+x5+x6'],
  [15, 4, 'x1+x2+x3+x4'],
  [40, 8, 'x1+x2'],
  [40, 8, 'x1*x2+x1+x2'],
  [8, 4, 'x1+2*x2+3*x3+4*x4'],
  [6, 200, HEXAGON],
  [7, 4, 'x1+2*x2+3*x3+4*x4+5*x5+6*x6'],
];
const GROWTH: readonly Case[] = [
  [6, 200, HEXAGON],
  [6, 2000, HEXAGON],
  [40, 8, 'x1+x2'],
  [125, 8, 'x1+x2'],
  [7, 4, 'x1+2*x2+3*x3+4*x4+5*x5+6*x6'],
];

/**
 * The product over the orbit at complex roots, as integers in fixed point, at a precision that a first pass estimates.
 * The orbit, found by swapping neighbouring roots, is not timed.
 */
const PARI = `
conjugates(t, X) = { my(seen = Map(), all = List([simplify(t)]), k = 0); mapput(seen, all[1], 1);
  while(k++ <= #all, for(i = 2, #X, my(u = simplify(substvec(all[k], [X[i-1], X[i]], [X[i], X[i-1]])));
    if(!mapisdefined(seen, u), mapput(seen, u, 1); listput(all, u)))); Vec(all); }
functions(t, X) = [eval(Str("(", strjoin(X, ","), ")->", u)) | u <- conjugates(t, X)];
values(f, C, bits) = { localbitprec(bits); my(r = polroots(f)~); [call(c, r) | c <- C]; }
tree(v, a, b, bits) = if(a == b, v[a], my(m = (a + b) \\ 2); apply(c -> c >> bits, tree(v, a, m, bits) * tree(v, m + 1, b, bits)));
resolvent(f, C) = { my(bits = 128 + ceil(vecsum([log(1 + abs(z)) | z <- values(f, C, 128 + 4 * exponent(f))]) / log(2)));
  my(v = [if(exponent(imag(z)) < -bits / 2, y - real(z), imag(z) > 0, y^2 - 2 * real(z) * y + norm(z), 0) | z <- values(f, C, bits + 128 + 8 * exponent(f))]);
  v = [apply(c -> floor(c << bits), g) | g <- v, g]; apply(c -> (c + (sign(c) << (bits - 1))) >> bits, tree(v, 1, #v, bits)); }
`;

function polynomialOf([degree, bits]: Case): string {
  const random = seededRandom(degree + bits);
  const coefficient = (): bigint => randomBelow(random, 2n << BigInt(bits)) - (1n << BigInt(bits));
  return `x^${degree}${Array.from({ length: degree }, (_, k) => `+(${coefficient()})*x^${k}`).join('')}`;
}

const jobOf = (c: Case): object => ({ op: 'resolvent', polynomials: [polynomialOf(c)], invariant: c[2] });
const cellsOf = ([degree, bits, invariant]: Case): string[] => [`${degree}`, `${bits}`, `\`${invariant}\``];
const HEADER = ['Degree', 'Bits', 'Invariant', 'Resolvent degree'];

async function besidePari(title: string, cases: readonly Case[], warm?: readonly number[]): Promise<Report> {
  const { runs } = await timeJobs(cases.map(jobOf));
  const theirs = cases.map((c) => {
    const setup = `${PARI}f = ${polynomialOf(c)}; C = functions(${c[2]}, vector(${c[0]}, i, eval(Str("x", i))))`;
    return pariMs(setup, 'resolvent(f, C)');
  });
  const rows = runs.map(({ answer, ms }, i) => [
    ...cellsOf(cases[i]),
    `${answer.degree}`,
    duration(ms),
    duration(theirs[i]),
    ratio(ms, theirs[i]),
    ...(warm ? [duration(warm[i]), ratio(warm[i], theirs[i])] : []),
  ]);
  const means = [geometricMean(runs.map(({ ms }) => ms)), geometricMean(theirs.map((ms) => ms ?? NaN))] as const;
  return {
    title,
    method:
      'Random monic polynomials. evariste runs each job once on one thread, with reading and printing. PARI/GP has no ' +
      'such function: a script multiplies over complex roots, with printing, without proof, and is given the orbit.',
    header: [...HEADER, 'evariste', 'PARI/GP', 'Ratio', ...(warm ? ['Warm', 'Warm ratio'] : [])],
    rows: [
      ...rows,
      [
        'Geometric mean',
        '',
        '',
        '',
        '',
        '',
        ratio(...means),
        ...(warm ? ['', ratio(geometricMean(warm), means[1])] : []),
      ],
    ],
  };
}

async function growth(): Promise<Report> {
  const rows: string[][] = [];
  for (const c of GROWTH) {
    const { runs, megabytes } = await timeJobs([jobOf(c)]);
    const { answer, ms } = runs[0];
    const length = `${(`${answer.resolvent}`.length / 1e6).toPrecision(2)} MB`;
    rows.push([...cellsOf(c), `${answer.degree}`, length, duration(ms), memory(megabytes)]);
  }
  return {
    title: 'Growth of resolvents',
    method:
      'Ten times the coefficient length, then ten times the degree, then degree 5040. Each job has its own process.',
    header: [...HEADER, 'Answer', 'Time', 'Peak memory'],
    rows,
  };
}

const benchmark: Benchmark = async () => [
  await besidePari('Small resolvents', SMALL, await warmTimes(SMALL.map(jobOf))),
  await besidePari('Large resolvents', LARGE),
  await growth(),
];
export default benchmark;
