// Factoring beside PARI/GP, and what deciding between partitions saves on resolvents.
import type { Dense } from '../categories/rings/capabilities.ts';
import { symmetricGroup, youngSubgroup } from '../domains/groups/symmetric-groups.ts';
import { Integer, UnivariatePolynomial } from '../domains/index.ts';
import { randomBelow, seededRandom } from '../foundation/random.ts';
import { interactiveFactorizer, resolvent } from '../index.ts';
import { cosetPartition, transitiveGroups } from '../packages/groups/index.ts';
import { geometricMean, medianMs, total } from './harness/measure.ts';
import { pariMs } from './harness/peers.ts';
import { swinnertonDyer } from './harness/polynomials.ts';
import { timeJobs } from './harness/product.ts';
import { type Benchmark, duration, memory, ratio, type Report } from './harness/report.ts';

const P = UnivariatePolynomial(Integer);

const P_GAMMA_L = 'x^10 - 4*x^9 + 12*x^7 + 6*x^6 - 24*x^5 + 6*x^4 + 36*x^3 + 21*x^2 - 20*x + 14';
const M11 =
  'x^11 - 2*x^10 - 130*x^9 + 280*x^8 + 6230*x^7 - 13784*x^6 - 126712*x^5 + 253960*x^4 + 803165*x^3 + 31690*x^2 - 402336*x - 17870868';

/** A Galois group, a polynomial that has it, and how many roots share each weight in a linear invariant. */
const RESOLVENTS: readonly (readonly [group: string, polynomial: string, sizes: readonly number[]])[] = [
  ['7T5', 'x^7 - 7*x + 3', [3]],
  ['7T5', 'x^7 - 7*x + 3', [1, 1, 1]],
  ['7T4', 'x^7 - 2', [2, 2]],
  ['7T7', 'x^7 - x - 1', [2, 2]],
  ['8T50', 'x^8 - x - 1', [1, 1, 1]],
  ['10T35', P_GAMMA_L, [4]],
  ['11T4', 'x^11 - 2', [4]],
  ['11T6', M11, [5]],
];

const linearInvariant = (sizes: readonly number[]): string =>
  sizes
    .flatMap((size, k) => Array<string>(size).fill(k === 0 ? '' : `${k * k + 1}*`))
    .map((weight, i) => `${weight}x${i + 1}`)
    .join(' + ');

const resolventOf = (polynomials: string | string[], invariant: string): Dense<bigint> =>
  resolvent(polynomials, invariant).coefficients as Dense<bigint>;

function random(degree: number, bits: number): Dense<bigint> {
  const [source, bound] = [seededRandom(degree), 2n ** BigInt(bits)];
  return [...Array.from({ length: degree }, () => randomBelow(source, 2n * bound) - bound), bound + 1n];
}

function inputs(): [name: string, f: Dense<bigint>, modulus?: string][] {
  const shifted = (f: Dense<bigint>, by: number): Dense<bigint> => P.compose(f, [BigInt(by), 1n]);
  return [
    ['Two random factors, 64 bits', P.mul(random(100, 64), random(120, 64))],
    ['Two random factors, 3000 bits', P.mul(random(20, 3000), random(30, 3000))],
    ['Random and irreducible', random(400, 20)],
    ['A hundred linear factors', P.product(Array.from({ length: 100 }, (_, i) => [BigInt(i * i + 1), 1n]))],
    ['Swinnerton-Dyer, 8 primes', swinnertonDyer(8)],
    ['Two Swinnerton-Dyer factors', P.mul(shifted(swinnertonDyer(7), 1), shifted(swinnertonDyer(6), 2))],
    ['x^360 - 2^360', P.sub(P.monomial(1n, 360), [2n ** 360n])],
    ['Resolvent of 11T6 on 5-sets', resolventOf(M11, linearInvariant([5]))],
    ['Random, modulo 2', random(500, 20), '2'],
    ['Random, modulo 2^25 - 39', random(500, 30), '33554393'],
    ['Random, modulo 2^127 - 1', random(40, 130), `${2n ** 127n - 1n}`],
  ];
}

async function besidePari(): Promise<Report> {
  const cases = inputs().map(([name, f, modulus]) => ({ name, degree: P.degree(f), polynomial: P.format(f), modulus }));
  const { runs, megabytes } = await timeJobs(
    cases.map(({ polynomial, modulus }) => ({ op: 'factor', polynomial, modulus })),
  );
  const theirs = cases.map(({ polynomial, modulus }) =>
    pariMs(`f=${polynomial}`, modulus ? `lift(factormod(f,${modulus}))` : 'factor(f)'),
  );
  const mean = theirs.includes(undefined) ? undefined : geometricMean(theirs as number[]);
  return {
    title: 'Factoring',
    method: `Each job runs once, with reading and printing, in one new process, which held ${memory(megabytes)} at most.`,
    header: ['Polynomial', 'Degree', 'evariste', 'PARI/GP', 'Ratio'],
    rows: [
      ...cases.map(({ name, degree }, i) => [
        name,
        `${degree}`,
        duration(runs[i].ms),
        duration(theirs[i]),
        ratio(runs[i].ms, theirs[i]),
      ]),
      ['Geometric mean', '', '', '', ratio(geometricMean(runs.map(({ ms }) => ms)), mean)],
    ],
  };
}

function deciding(): Report {
  const F = interactiveFactorizer();
  const rows = RESOLVENTS.map(([group, polynomial, sizes]) => {
    const n = parseInt(group);
    const f = resolventOf(polynomial, linearInvariant(sizes));
    const stabilizer = youngSubgroup([...sizes, n - total(sizes)]);
    const partitions = transitiveGroups(n).map((G) => cosetPartition(symmetricGroup(n), G.group, stabilizer));
    const start = F.start(f, { partitions });
    const [decided, factored] = [F.finish(start), F.finish(F.start(f))];
    const [deciding, factoring] = [medianMs(() => F.decide(f, partitions)), medianMs(() => F.factor(f))];
    const partition = F.partition(decided)!;
    if (!F.isCompatible(factored, partition)) throw new Error(`the resolvent for ${group} is not separable`);
    return [
      `${group}, ${linearInvariant(sizes)}`,
      `${start.candidates!.length}`,
      partition.join(' + '),
      `${decided.steps} steps, ${duration(deciding)}`,
      `${factored.steps} steps, ${duration(factoring)}`,
      ratio(deciding, factoring),
    ];
  });
  return {
    title: 'Deciding between partitions',
    method:
      'Resolvents of linear invariants. The candidates are the partitions that the transitive groups of that degree give. Times are warm medians.',
    header: ['Resolvent', 'Candidates', 'Partition', 'Deciding', 'Factoring in full', 'Ratio'],
    rows,
  };
}

function experiment(): Report {
  const f = resolventOf(P_GAMMA_L, 'x1*x2*x3*x4*x5 + x6*x7*x8*x9*x10');
  const rows = [['van-hoeij'], []].map((without) => {
    const F = interactiveFactorizer({ without });
    const [deciding, factoring] = [medianMs(() => F.decide(f, [[36, 90], [126]])), medianMs(() => F.factor(f))];
    return [
      without.length > 0 ? 'Combinations' : "Van Hoeij's lattice",
      duration(deciding),
      duration(factoring),
      ratio(deciding, factoring),
    ];
  });
  return {
    title: "Lehobey's experiment",
    method:
      'A resolvent of degree 126 is irreducible or splits as 36 + 90, as in his appendix B.2. Times are warm medians.',
    header: ['Recombination', 'Deciding', 'Factoring in full', 'Ratio'],
    rows,
  };
}

const benchmark: Benchmark = async () => [await besidePari(), deciding(), experiment()];
export default benchmark;
