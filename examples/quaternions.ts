// A ring that is not commutative gets polynomials and matrices too. Here it is a class, which `define` takes as it is.
import { CommutativeRing, Expression, has, type Random, Ring } from 'evariste/categories';
import { checkLaws } from 'evariste/conformance';
import { Rational, SquareMatrix, UnivariatePolynomial } from 'evariste/domains';
import { parse } from 'evariste/packages';

type Quaternion = readonly Rational[];

const UNITS = [Expression.integer(1n), ...['i', 'j', 'k'].map(Expression.symbol)];
const unit = (at: number): Quaternion => UNITS.map((_, k) => (k === at ? Rational.one : Rational.zero));

class Hamilton {
  readonly name = 'Quaternion';
  readonly characteristic = 0n;
  readonly zero = unit(-1);
  readonly one = unit(0);

  equals(p: Quaternion, q: Quaternion): boolean {
    return p.every((c, k) => Rational.equals(c, q[k]));
  }
  add(p: Quaternion, q: Quaternion): Quaternion {
    return p.map((c, k) => Rational.add(c, q[k]));
  }
  neg(p: Quaternion): Quaternion {
    return p.map(Rational.neg);
  }
  mul(p: Quaternion, q: Quaternion): Quaternion {
    const [[a, b, c, d], [, B, C, D]] = [q, this.neg(q)];
    const columns = [
      [a, B, C, D],
      [b, a, d, C],
      [c, D, a, b],
      [d, c, B, a],
    ];
    return columns.map((column) => Rational.dot(p, column));
  }
  recip(p: Quaternion): Quaternion | undefined {
    const norm = Rational.dot(p, p);
    return Rational.isZero(norm)
      ? undefined
      : this.neg(p)
          .with(0, p[0])
          .map((c) => Rational.div(c, norm));
  }
  symbols(): Map<string, Quaternion> {
    return new Map(['i', 'j', 'k'].map((name, k) => [name, unit(k + 1)]));
  }
  random(source: Random): Quaternion {
    return UNITS.map(() => Rational.fromInteger(BigInt(source.below(5) - 2)));
  }
  toExpression(p: Quaternion): Expression {
    return Expression.sum(p.map((c, k) => Expression.term(Rational.toExpression(c), UNITS[k])));
  }
}

export const H = Ring.define<Quaternion>(new Hamilton());

const P = UnivariatePolynomial(H, 'x');
console.log(P.format(parse(P, '(x - i)(x - j)')));
console.log(P.format(parse(P, '(x - j)(x - i)')));
console.log(`commutative: ${has(P, CommutativeRing)}; ${checkLaws(P, { runs: 10 }).length} laws hold`);

const M = SquareMatrix(H, 2);
const A = M.fromRows(
  [
    ['1', 'i'],
    ['j', 'k'],
  ].map((row) => row.map((entry) => parse(H, entry))),
);
console.log(M.format(M.recip(A)!));
