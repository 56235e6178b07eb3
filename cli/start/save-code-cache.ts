// Run by the build: exercises a command, or all, so that its functions are compiled, and saves their bytecode.
import { saveBytecode } from './code-cache.ts';
import { cachePath, host, loadProgram, PROGRAM_PATH } from './load-program.ts';

const SMALL = [
  ['galois', 'x^5 - 5x + 12', 'x^4 - 3'],
  ['factor', 'x^9 - 2x^5 + x^4/3 - 2/3'],
  ['resolvent', 'x^6 + 3x + 3', 'x1*x2 + 2*x3*x4'],
];
const OTHERS = [
  ['galois', 'x^8 + 3x^4 + 7', 'x^6 - 1', 'x^7 - 7x + 3', 'x^10 - 2', 'x^9 - 3x^3 + 1', 'x^4 + t*x^2 + 1', '--json'],
  ['factor', '(x^8 - 40x^6 + 352x^4 - 960x^2 + 576)((x^8 + x + 1)^4 + 1)((x + 1)^16 + 1)', 'x^24 - 729', '--json'],
  ['factor', '(x^60 + x^7 + 3)(x + 1)^2', '--modulus', '1000003'],
  ['factor', 'x^17 + x + 1', '--modulus', '2'],
  ['resolvent', 'x^7 - x - 1', 'x1 + x2 + x3', '--json'],
  ['resolvent', 'x^3 - x - 1', 'x^2 + 3', '(x1 - x2)^2*(x3 + x4)'],
  ['symmetric', '(x - y)^2 (x - z)^2 (y - z)^2'],
  ['invariants', '(1,2,3,4)'],
  ['solve', 'x^2 + y^2 - 3', 'x*y - 1'],
];

async function save(name: string): Promise<void> {
  const { program, script } = loadProgram();
  const commandLines = name === 'all' ? [...SMALL, ...OTHERS] : SMALL.filter(([command]) => command === name);
  for (const args of commandLines) await program.main(args, host);
  saveBytecode(PROGRAM_PATH, cachePath(name), script.createCachedData());
}

void save(process.argv[2]);
