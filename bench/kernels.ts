// Why the kernels hold F_p[x] in two forms.
import { lazyKernel } from '../domains/kernels/load.ts';
import { compileKernel } from '../tools/compile-kernel.ts';
import { medianMs } from './harness/measure.ts';
import { type Benchmark, ratio } from './harness/report.ts';

type Repeated = (operation: number, p: number, degree: number, times: number) => void;

const OPERATIONS = ['Product', 'Product modulo f', 'Gcd'];
/** A prime as factoring uses them, and the greatest below 2^26 that suits transforms. */
const PRIMES = [101, 67043329];
const DEGREES = [8, 24, 200, 2000];

const benchmark: Benchmark = async () => {
  const binary = await compileKernel('bench/assembly/comparison.ts');
  const { inDoubles, inWords } = lazyKernel<{ inDoubles: Repeated; inWords: Repeated }>(binary)();
  const rows = OPERATIONS.flatMap((name, operation) =>
    PRIMES.map((p) => [
      name,
      `${p}`,
      ...DEGREES.map((degree) => {
        // Enough repeats to hide the drawing of the operands.
        const times = 20 + Math.ceil(1e6 / degree ** 2);
        const [words, doubles] = [inWords, inDoubles].map((run) => medianMs(() => run(operation, p, degree, times)));
        return ratio(words, doubles);
      }),
    ]),
  );
  const method = "The time in Montgomery's words over the time in doubles, inside the kernels, as warm medians.";
  return [
    { title: 'Two forms of residues', method, header: ['Operation', 'p', ...DEGREES.map((n) => `Degree ${n}`)], rows },
  ];
};
export default benchmark;
