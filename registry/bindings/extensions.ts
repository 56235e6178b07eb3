import { has } from '../../categories/category.ts';
import type { Dense } from '../../categories/rings/capabilities.ts';
import { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import { Field } from '../../categories/rings/field.ts';
import { FiniteFieldCategory } from '../../categories/rings/finite-field.ts';
import { GcdDomain } from '../../categories/rings/gcd-domain.ts';
import { integralForm } from '../../categories/rings/integral-form.ts';
import { Ring } from '../../categories/rings/ring.ts';
import { FiniteField } from '../../domains/extensions/finite-field.ts';
import { ExtensionField, SimpleAlgebraicExtension } from '../../domains/extensions/simple-algebraic-extension.ts';
import { SquareMatrix } from '../../domains/matrices/square-matrix.ts';
import { Integer } from '../../domains/numbers/integer.ts';
import { UnramifiedPAdicIntegers } from '../../domains/p-adic/unramified.ts';
import { checkLimit } from '../../foundation/limits.ts';
import { factoringByNorms } from '../../packages/factor/extensions/capabilities.ts';
import { factoringWithParameters } from '../../packages/factor/multivariate/capability.ts';
import { readDefiningPolynomial } from '../../packages/parsing/defining-polynomial.ts';
import { type Binding, bindValue } from '../binding.ts';
import { bindDomain, CAPABILITIES, Parameter } from '../domain-constructor.ts';

const ring = Parameter.domain(CommutativeRing);

/** A size whose square is the number of entries in a matrix or a multiplication table. */
const dimension = (description: string): Parameter<number> => ({
  description,
  read(argument, context) {
    const n = Parameter.size(description).read(argument, context);
    checkLimit('terms', n * n, `the square of the ${description}`, context.limits);
    return n;
  },
});

/** The degree of an extension, or its modulus over Z with the name of the generator. */
const degreeOrModulus: Parameter<readonly [number | Dense<bigint>, string]> = {
  description: 'degree or modulus',
  read: (argument, context) =>
    /^-?\d+$/.test(argument.text)
      ? [dimension('degree').read(argument, context), 'a']
      : readDefiningPolynomial(Integer, argument.text),
};

/** Matrices, algebraic and p-adic extensions and function fields, and factoring over them. */
export const bindings: readonly Binding[] = [
  bindDomain(
    'SquareMatrix',
    [Parameter.domain(Ring), dimension('dimension')],
    (R, n) => SquareMatrix(R, n),
    'SquareMatrix(Integer, 2)',
  ),
  bindDomain(
    'SimpleAlgebraicExtension',
    [ring, Parameter.text('modulus')],
    (R, text) => SimpleAlgebraicExtension(R, ...readDefiningPolynomial(R, text)),
    'SimpleAlgebraicExtension(Integer, i^2 + 1)',
  ),
  bindDomain(
    'NumberField',
    [Parameter.text('minimal polynomial')],
    (text, registry) => {
      const Q = registry.domain('Rational', Field);
      return ExtensionField(Q, ...readDefiningPolynomial(Q, text));
    },
    'NumberField(a^2 - 2)',
  ),
  bindDomain(
    'FiniteField',
    [Parameter.integer('prime'), dimension('degree'), Parameter.name('generator', 'a')],
    (p, n, a, registry) => FiniteField(registry.domain(`ZmodP(${p})`, FiniteFieldCategory), n, a),
    'FiniteField(3, 2)',
  ),
  bindDomain(
    'UnramifiedPAdicIntegers',
    [Parameter.integer('prime'), degreeOrModulus, Parameter.size('precision')],
    (p, [degree, a], precision) => UnramifiedPAdicIntegers(Number(p), degree, precision, a),
    'UnramifiedPAdicIntegers(5, 2, 10)',
  ),
  bindDomain(
    'RationalFunction',
    [Parameter.domain(GcdDomain), Parameter.variables()],
    (R, names, registry) => {
      // Q(t) is built on Z[t], whose gcds and factors need no fractions.
      const { name } = has(R, Field) ? integralForm(R).base : R;
      return registry.domain(
        names.length === 1
          ? `Fraction(UnivariatePolynomial(${name}, ${names[0]}))`
          : `Fraction(SparseMultivariatePolynomial(${name}, [${names.join(', ')}]))`,
      );
    },
    'RationalFunction(Integer, [t])',
  ),

  bindValue(CAPABILITIES, 'factoring with a parameter', factoringWithParameters),
  bindValue(CAPABILITIES, 'factoring by norms', factoringByNorms),
];
