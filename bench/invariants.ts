import { parsePermutations } from '../domains/groups/cycle-notation.ts';
import { indexedNames } from '../foundation/names.ts';
import { total } from './harness/measure.ts';
import { peerMs } from './harness/peers.ts';
import { timeJobs } from './harness/product.ts';
import { type Benchmark, duration, memory, ratio, type Report } from './harness/report.ts';

const variablesOf = (n: number): string[] => indexedNames('x', n);
const discriminant = (n: number): string =>
  variablesOf(n)
    .flatMap((x, i) => variablesOf(i).map((y) => `(${y}-${x})^2`))
    .join('*');
const powerSum = (n: number, k: number): string =>
  variablesOf(n)
    .map((x) => `${x}^${k}`)
    .join('+');

/** SymPy is given those that it finishes within seconds. */
const POLYNOMIALS = [
  { name: 'discriminant, 4 variables', n: 4, polynomial: discriminant(4), sympy: true },
  { name: 'discriminant, 5 variables', n: 5, polynomial: discriminant(5), sympy: true },
  { name: 'discriminant, 6 variables', n: 6, polynomial: discriminant(6), sympy: false },
  { name: 'discriminant, 7 variables', n: 7, polynomial: discriminant(7), sympy: false },
  { name: 'discriminant, 8 variables', n: 8, polynomial: discriminant(8), sympy: false },
  { name: 'power sum 12, 5 variables', n: 5, polynomial: powerSum(5, 12), sympy: true },
  { name: 'power sum 20, 8 variables', n: 8, polynomial: powerSum(8, 20), sympy: false },
];

const GROUPS = Object.entries({
  C4: ['(1,2,3,4)'],
  D4: ['(1,3,2,4)', '(1,2)'],
  A4: ['(1,2,3)', '(2,3,4)'],
  'C2, diagonal': ['(1,4)(2,3)'],
  D5: ['(1,2,3,4,5)', '(2,5)(3,4)'],
  D6: ['(1,2,3,4,5,6)', '(2,6)(3,5)'],
  'S2 wr S4': ['(1,2)', '(1,3)(2,4)', '(1,3,5,7)(2,4,6,8)'],
});

function sympyMs(polynomial: string): number | undefined {
  const script = [
    'import time, sympy',
    `p = sympy.sympify("${polynomial}")`,
    'start = time.perf_counter()',
    'str(sympy.symmetrize(p, formal=True))',
    'print("ms=%.3f" % (1000 * (time.perf_counter() - start)))',
  ];
  return peerMs(['/usr/bin/python3', '-'], script.join('\n'), 20);
}

function singularMs(generators: readonly string[]): number | undefined {
  const permutations = parsePermutations(generators);
  const n = permutations[0].length;
  const entries = (g: readonly number[]): string => g.flatMap((image) => g.map((_, j) => +(j === image))).join();
  const script = [
    'LIB "finvar.lib"; system("--ticks-per-sec", 1000);',
    `ring R = 0, (${variablesOf(n)}), dp;`,
    ...permutations.map((g, k) => `matrix A${k}[${n}][${n}] = ${entries(g)};`),
    `int start = rtimer; list L = invariant_ring(${permutations.map((_, k) => `A${k}`)});`,
    'print("ms=" + string(rtimer - start)); quit;',
  ];
  return peerMs(['Singular', '-q'], script.join('\n'), 75);
}

async function symmetricReport(): Promise<Report> {
  const { runs, megabytes } = await timeJobs(
    POLYNOMIALS.map(({ n, polynomial }) => ({ op: 'symmetric', polynomial, variables: variablesOf(n) })),
  );
  return {
    title: 'Symmetric polynomials',
    method: `From the typed product or sum to the elementary form as text, in one batch that held at most ${memory(megabytes)}, beside SymPy's \`symmetrize\`, which gets the small cases and 20 s for each.`,
    header: ['Polynomial', 'evariste', 'SymPy', 'Ratio'],
    rows: POLYNOMIALS.map(({ name, polynomial, sympy }, i) => {
      const theirs = sympy ? sympyMs(polynomial) : undefined;
      return [name, duration(runs[i].ms), duration(theirs), ratio(runs[i].ms, theirs)];
    }),
  };
}

async function invariantsReport(): Promise<Report> {
  const { runs, megabytes } = await timeJobs(GROUPS.map(([, generators]) => ({ op: 'invariants', generators })));
  const theirs = GROUPS.map(([, generators]) => singularMs(generators));
  const row = (name: string, degrees: string, ours: number, peer: number | undefined): string[] => [
    name,
    degrees,
    duration(ours),
    duration(peer),
    ratio(ours, peer),
  ];
  const theirTotal = theirs.every((ms) => ms !== undefined) ? total(theirs) : undefined;
  return {
    title: 'Invariant rings',
    method: `Primary and secondary invariants, in one batch that held at most ${memory(megabytes)}, beside \`invariant_ring\` of Singular's finvar.lib.`,
    header: ['Group', 'Primary degrees', 'evariste', 'Singular', 'Ratio'],
    rows: [
      ...GROUPS.map(([name], i) => row(name, `${runs[i].answer.primaryDegrees}`, runs[i].ms, theirs[i])),
      row('All', '', total(runs.map(({ ms }) => ms)), theirTotal),
    ],
  };
}

const benchmark: Benchmark = async () => [await symmetricReport(), await invariantsReport()];
export default benchmark;
