import { eliminationKernel } from '../kernels/elimination.ts';
import { putWords, withWorkspace, wordsAt } from '../kernels/workspace.ts';

/** The entries of a sparse row. Rows may share their list of coefficients, which then is one value of a recording. */
interface ResidueRow {
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
}

/** Reductions that can be done again modulo another prime. */
export type Recording = readonly number[];

/**
 * Reduces sparse rows modulo a prime below `SMALL_PRIME_BOUND`, in a kernel. It suits a long elimination, since each
 * pivot is copied in once. What it records runs for other primes with no symbolic work, and no reduction to zero.
 */
export class RowReducer {
  prime: number;
  readonly #kernel = eliminationKernel();
  readonly #bottom = this.#kernel.mark();
  /** Where the kernel holds each list of coefficients. */
  #addresses = new WeakMap<readonly number[], number>();
  #steps: number[] | undefined;
  #hasRecorded = false;
  #scratch = { address: 0, width: 0 };
  /** The pivots of the last reduction, what they were then, and the kernel's table of them. */
  #matrix: { pivots: readonly unknown[]; copied: (ResidueRow | undefined)[]; table: number } | undefined;

  private constructor(prime: number) {
    this.prime = prime;
  }

  /** Runs `work` with a reducer, whose memory is freed afterwards. */
  static using<T>(prime: number, work: (reducer: RowReducer) => T): T {
    return withWorkspace(eliminationKernel(), () => work(new RowReducer(prime)));
  }

  /** The monic row that is left when the entries under the monic pivots are cleared, from column `from` on. */
  reduce(row: ResidueRow, pivots: readonly (ResidueRow | undefined)[], from: number): ResidueRow {
    const table = this.#tableOf(pivots);
    const [kernel, { address, width }] = [this.#kernel, this.#scratch];
    const step = kernel.reduce(this.#put(row), table, pivots.length, from, address, 2 * width, this.prime);
    if (step === 0) return { columns: [], coefficients: [] };
    this.#steps?.push(step);
    const [length, columns, residues] = wordsAt(kernel, wordsAt(kernel, step, 1)[0], 3);
    const coefficients = this.#list(residues, length);
    this.#addresses.set(coefficients, residues);
    return { columns: this.#list(columns, length), coefficients };
  }

  /** The result of `work`, with the reductions that it made. */
  record<T>(work: () => T): [T, Recording] {
    const steps: number[] = [];
    [this.#steps, this.#hasRecorded] = [steps, true];
    const result = work();
    this.#steps = undefined;
    return [result, steps];
  }

  /** Runs a recording modulo the present prime, and tells whether every row kept its shape. */
  replay(recording: Recording): boolean {
    return recording.every((step) => this.#kernel.replay(step, this.#scratch.address, this.prime) !== 0);
  }

  /** Gives new residues to a list of coefficients that a recording starts from. */
  assign(coefficients: readonly number[], residues: readonly number[]): void {
    wordsAt(this.#kernel, this.#addressOf(coefficients), residues.length).set(residues);
  }

  /** The residues that a list of coefficients has after the last run. */
  residuesOf(coefficients: readonly number[]): number[] {
    return this.#list(this.#addressOf(coefficients), coefficients.length);
  }

  #list(address: number, length: number): number[] {
    const [words, list] = [wordsAt(this.#kernel, address, length), new Array<number>(length)];
    for (let k = 0; k < length; k++) list[k] = words[k] | 0;
    return list;
  }

  #addressOf(coefficients: readonly number[]): number {
    let address = this.#addresses.get(coefficients);
    if (address === undefined) this.#addresses.set(coefficients, (address = putWords(this.#kernel, coefficients)));
    return address;
  }

  #put({ columns, coefficients }: ResidueRow): number {
    return putWords(this.#kernel, [columns.length, putWords(this.#kernel, columns), this.#addressOf(coefficients)]);
  }

  #tableOf(pivots: readonly (ResidueRow | undefined)[]): number {
    const kernel = this.#kernel;
    const width = pivots.length;
    if (this.#matrix?.pivots !== pivots || this.#matrix.copied.length !== width) {
      // With no recording, nothing needs the earlier matrices.
      if (!this.#hasRecorded) {
        kernel.release(this.#bottom);
        [this.#addresses, this.#scratch] = [new WeakMap(), { address: 0, width: 0 }];
      }
      if (width > this.#scratch.width) this.#scratch = { address: kernel.zeros(4 * width), width };
      this.#matrix = { pivots, copied: pivots.map(() => undefined), table: kernel.zeros(width) };
    }
    const { copied, table } = this.#matrix;
    for (let column = 0; column < width; column++) {
      const pivot = pivots[column];
      if (pivot === copied[column]) continue;
      copied[column] = pivot;
      const address = pivot ? this.#put(pivot) : 0;
      wordsAt(kernel, table, width)[column] = address;
    }
    return table;
  }
}
