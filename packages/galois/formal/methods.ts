import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import type { Control } from '../../../foundation/control.ts';
import { UnsupportedError } from '../../../foundation/errors.ts';
import { examineDiscriminant } from './absolute/discriminants.ts';
import { ResolventHunt } from './absolute/resolvent-hunt.ts';
import { Descent } from './descent.ts';
import { type Equation, equationOf } from './equation.ts';
import { descendByHironaka } from './hironaka-descent.ts';
import { type FormalGaloisGroup, Inquiry } from './inquiry.ts';
import { type DescendedFactor, groupOfProduct } from './reducible.ts';
import { integerReader } from './specialisation/places.ts';

/** The Galois group of a polynomial over a field of characteristic zero that can factor, found without any root. */
export type FormalMethod = <C>(K: Field<C>, f: Dense<C>, control?: Control) => FormalGaloisGroup;

/** The greatest degrees of an irreducible polynomial that a method takes. */
interface Reach {
  /** Where resolvents are computed modulo primes: over Q, Q(t) and most number fields. */
  readonly modular: number;
  readonly elsewhere: number;
}

const HUNT: Reach = { modular: 11, elsewhere: 11 };
const DIRECT: Reach = { modular: 7, elsewhere: 5 };
const HIRONAKA: Reach = { modular: 5, elsewhere: 5 };
const DIAGONAL: Reach = { modular: 10, elsewhere: 7 };

function checkReach<C>(name: string, reach: Reach, equation: Equation<C>): void {
  const { field, degree } = equation;
  if (degree <= reach.elsewhere) return;
  const most = equation.resolventPlaces.isModular ? reach.modular : reach.elsewhere;
  if (degree <= most) return;
  const where = integerReader(field) ? 'Q' : 'this field';
  throw new UnsupportedError(
    `the method ${name} stops at degree ${most} over ${where}, not ${degree}; the method stauduhar goes further`,
  );
}

/** How a method closes an inquiry. One that descends hands back its descent, which a product carries further. */
type Decision = <C>(inquiry: Inquiry<C>, isFactor: boolean) => Descent<C> | void;

function formalMethod(name: string, reach: Reach, decide: Decision): FormalMethod {
  const isDiagonal = reach === DIAGONAL || reach === HUNT;
  function closed<C>(equation: Equation<C>, isFactor: boolean): DescendedFactor<C> {
    checkReach(name, reach, equation);
    const inquiry = new Inquiry(equation);
    const descent = inquiry.isOpen ? decide(inquiry, isFactor) : undefined;
    return { inquiry, descent: () => descent ?? new Descent(inquiry, { isDiagonal, isChained: true }) };
  }
  return (K, f, control) => {
    const equation = equationOf(K, f, control);
    if (equation.factors.length === 1) return closed(equation, false).inquiry.result;
    const factors = equation.factors.map((factor) => closed(equationOf(K, factor, control), true));
    return groupOfProduct(equation, factors, isDiagonal);
  };
}

/** The resolvent hunt (Lehobey, sections 1.6 and 1.7): absolute resolvents, chosen by the partition matrix. */
export const galoisByHunt: FormalMethod = formalMethod('hunt', HUNT, (inquiry) => new ResolventHunt(inquiry).finish());

/** The direct descent (Colin, chapter 8): Stauduhar's, with relative resolvents specialised by primitive elements. */
export const galoisByDirectDescent: FormalMethod = formalMethod('direct', DIRECT, (inquiry) =>
  new Descent(inquiry, { isDiagonal: false }).identify(),
);

/** The direct descent with generic resolvents, specialised through Hironaka decompositions (Colin, section 6.4.3). */
export const galoisByHironaka: FormalMethod = formalMethod('hironaka', HIRONAKA, descendByHironaka);

/** The diagonal descent (Colin, chapter 9), which keeps the degrees of the polynomials that it factors low. */
export const galoisByDiagonalDescent: FormalMethod = formalMethod('diagonal', DIAGONAL, (inquiry, isFactor) => {
  examineDiscriminant(inquiry);
  return new Descent(inquiry, { isDiagonal: true, isChained: isFactor }).identify();
});
