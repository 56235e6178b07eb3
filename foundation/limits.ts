import { LimitError } from './errors.ts';

/** Sizes past which input is refused before the work starts. */
export interface Limits {
  /** Degree of a typed polynomial in any one variable. */
  readonly degree: number;
  /** Depth of brackets. */
  readonly nesting: number;
  /** Bits in one number. */
  readonly numberBits: number;
  /** Bits in a prime modulus, which must be tested. */
  readonly modulusBits: number;
  /** Terms in an expanded polynomial. */
  readonly terms: number;
  /** Variables in one ring. */
  readonly variables: number;
  /** Degree of a resolvent or characteristic polynomial. */
  readonly resolventDegree: number;
  /** Bits in all the coefficients of one polynomial, by a bound known beforehand. */
  readonly polynomialBits: number;
  /** Degree of a polynomial that must be factored modulo a prime. */
  readonly factorDegree: number;
  /** Order of a group whose elements must be listed. */
  readonly groupOrder: number;
  /** Degree of a splitting field that is built. */
  readonly splittingDegree: number;
  /** Degree of a splitting field whose ideal of relations is interpolated at the roots. */
  readonly relationDegree: number;
  /** Degree of a field whose polynomial is reduced. */
  readonly reducedDegree: number;
  /** Subfields that are listed. */
  readonly subfields: number;
  /** Degree of the field that the radicals of one root generate, with the roots of unity. */
  readonly radicalDegree: number;
  /** Zeros of a system, with multiplicities, that are found by linear algebra at one time. */
  readonly zeros: number;
  /** Terms handled in one search for the components of infinitely many solutions. It is checked as the work goes on. */
  readonly familyWork: number;
  /** Secondary invariants of a group. */
  readonly secondaryInvariants: number;
  /** Work on the proof of a doubly transitive Galois group, in millions of operations on words. */
  readonly proofWork: number;
}

/** The limits that hold unless a caller raises them. */
export const DEFAULT_LIMITS: Limits = Object.freeze({
  degree: 100_000,
  nesting: 500,
  numberBits: 2 ** 24,
  modulusBits: 10_000,
  terms: 2_000_000,
  variables: 1000,
  resolventDegree: 100_000,
  polynomialBits: 2 ** 30,
  factorDegree: 20_000,
  groupOrder: 1_000_000,
  splittingDegree: 200,
  relationDegree: 50_000,
  reducedDegree: 200,
  subfields: 3000,
  radicalDegree: 10_000,
  zeros: 2000,
  familyWork: 3_000_000,
  secondaryInvariants: 20_000,
  proofWork: 60_000,
});

/** Refuses `size` when it is past the named limit. `what` describes it, as in "the degree of the resolvent". */
export function checkLimit(name: keyof Limits, size: number | bigint, what: string, limits?: Partial<Limits>): void {
  const most = limits?.[name] ?? DEFAULT_LIMITS[name];
  if (size <= most) return;
  const shown = size < 1e15 ? Math.ceil(Number(size)) : size < 1e300 ? Number(size).toExponential(1) : 'above 1e300';
  throw new LimitError(
    `${what} is ${shown}, past the limit of ${most}; raise it with --limit ${name}=N, or "limits": {"${name}": N}`,
  );
}
