import { has } from '../../categories/category.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { QuotientFieldCategory } from '../../categories/rings/quotient-field.ts';
import { berkowitz } from './berkowitz.ts';
import { hessenberg } from './hessenberg.ts';
import { type Matrix, squareSize } from './matrix.ts';

/** The coefficients of det(x - A), over any commutative ring. */
export function matrixCharacteristicPolynomial<T>(R: CommutativeRing<T>, A: Matrix<T>): Dense<T> {
  const n = squareSize(A, 'the characteristic polynomial');
  if (has(R, FiniteFieldCategory)) return hessenberg(R, A);
  if (!has(R, QuotientFieldCategory)) return berkowitz(R, A);
  const K: QuotientFieldCategory<T, unknown> = R;
  const { numerators, denominator } = K.commonDenominator(A.flat() as T[]);
  const cleared = A.map((_, i) => numerators.slice(i * n, (i + 1) * n));
  return berkowitz(K.base, cleared).map((c, k) => K.fraction(c, K.base.pow(denominator, n - k)));
}
