import { cyclic, katsura, noonburg, powerSums, unknowns } from '../test/packages/solve/families.ts';
import { peerMs } from './harness/peers.ts';
import { timeJobs } from './harness/product.ts';
import { type Benchmark, duration, memory, ratio } from './harness/report.ts';

const SYSTEMS: readonly (readonly [name: string, equations: readonly string[]])[] = [
  ['two symmetric', ['x1^2+x2^2-5', 'x1*x2-2']],
  ['double point', ['x1+x2-2', 'x1*x2-1']],
  ['inconsistent', ['x1+x2-1', 'x1+x2-2']],
  ['quarter turn', ['x1^4+x2^4-1', 'x1^3*x2^3*(x1^6-x2^6)-2']],
  ['Noonburg, 3 variables', ['1-x1*(2+x2^2+x3^2)', '1-x2*(2+x3^2+x1^2)', '1-x3*(2+x1^2+x2^2)']],
  ['Noonburg, 4 variables', noonburg(4)],
  ['cyclic-4', cyclic(4)],
  ['cyclic-5', cyclic(5)],
  ['cyclic-6', cyclic(6)],
  ['Katsura, 6 variables', katsura(6)],
  ['Katsura, 7 variables', katsura(7)],
  ['power sums, 6 variables', powerSums(6)],
];

/** Singular's solver refuses positive dimension, so there it is only asked for the dimension. */
function singularMs(equations: readonly string[]): number | undefined {
  const script = [
    'LIB "solve.lib"; system("--ticks-per-sec", 1000);',
    `ring R = 0, (${unknowns(equations.length)}), dp; ideal I = ${equations};`,
    'int start = rtimer; I = std(I); if (dim(I) == 0) { def S = solve(I, 20, 0, 40, "nodisplay"); }',
    'print("ms=" + string(rtimer - start)); quit;',
  ];
  return peerMs(['Singular', '-q'], script.join('\n'), 20);
}

const benchmark: Benchmark = async () => {
  const { runs, megabytes } = await timeJobs(SYSTEMS.map(([, equations]) => ({ op: 'solve', equations })));
  const rows = SYSTEMS.map(([name, equations], i) => {
    const [{ answer, ms }, theirs] = [runs[i], singularMs(equations)];
    if (!Array.isArray(answer.solutions)) throw new Error(`${name}: ${JSON.stringify(answer)}`);
    const count = Number(answer.dimension) > 0 ? `dimension ${answer.dimension}` : `${answer.solutions.length}`;
    return [name, count, duration(ms), duration(theirs), ratio(ms, theirs || undefined)];
  });
  const method =
    `The exact families and every solution to 20 certified places, in one batch that held at most ${memory(megabytes)}. ` +
    "Singular's `solve` gives 20 digits in floating point, with no exact form, and is stopped after 20 s.";
  return [
    { title: 'Polynomial systems', method, header: ['System', 'Solutions', 'evariste', 'Singular', 'Ratio'], rows },
  ];
};

export default benchmark;
