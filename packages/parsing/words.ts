// Runs of letters that are no products: the names of functions, and words that were meant as one variable.
import { matchAt } from './names.ts';

/** A run of letters that starts so is a function, with or without brackets: `sin x`, `arctan(1)`. */
const FUNCTION_STEMS =
  'sqrt cbrt root surd sin cos tan cot sec csc arc asin acos atan exp log ln abs floor ceil mod gcd lcm pow poly ' +
  'sum prod diff rational integer factor expand binomial subscript polcyclo cyclotomic chebyshev legendre hermite ' +
  'laguerre bernoulli fibonacci';

/** These could be products, so they are functions only before a bracket. `pol…` and `nf…` are PARI's families. */
const CALLED = 'pol[a-z]* nf[a-z]{3,} max min det erf sgn sign real imag conj norm frac round lift disc vec mat';

const FUNCTION = new RegExp(`(?:${FUNCTION_STEMS.replaceAll(' ', '|')})[a-z]*`, 'iy');
const CALL = new RegExp(`(?:${CALLED.replaceAll(' ', '|')})(?=\\s*[([])`, 'iy');

/** The known function whose name starts here. */
export function functionAt(text: string, at: number): string | undefined {
  const startsRun = !/[a-z]/i.test(text[at - 1] ?? '');
  return (matchAt(FUNCTION, text, at) ?? (startsRun ? matchAt(CALL, text, at) : null))?.[0];
}

/** People write a monomial in alphabetical order, from the first letters and the last: `abc`, `axy`, `uvw`. */
function looksLikeMonomial(run: string): boolean {
  return /^[a-h]*[t-z]*$/.test(run) && [...run].every((letter, i) => i === 0 || run[i - 1] < letter);
}

/** Whether a run of letters, which reads as a product of these names, was more likely meant as one name. */
export function looksLikeWord(run: string, names: readonly string[]): boolean {
  const letters = run.toLowerCase();
  return names.length >= 3 && /[aeiou]/.test(letters) && !looksLikeMonomial(letters);
}
