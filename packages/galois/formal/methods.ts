import type { Dense } from '../../../categories/rings/capabilities.ts';
import type { Field } from '../../../categories/rings/field.ts';
import type { Control } from '../../../foundation/control.ts';
import { UnsupportedError } from '../../../foundation/errors.ts';
import { topGroup } from '../../groups/transitive-group.ts';
import { ResolventHunt } from './absolute/resolvent-hunt.ts';
import { Descent } from './descent.ts';
import { diagonalStep } from './diagonal-step.ts';
import { type Equation, equationOf } from './equation.ts';
import { type FormalGaloisGroup, Inquiry } from './inquiry.ts';
import { groupOfProduct } from './relations/reducible.ts';
import { integerReader } from './specialisation/places.ts';
import { byPrimitiveElements } from './specialisation/primitive-elements.ts';

/** The Galois group of a polynomial over a field of characteristic zero that can factor, found without any root. */
export type FormalMethod = <C>(K: Field<C>, f: Dense<C>, control?: Control) => FormalGaloisGroup;

/** The greatest degrees of an irreducible polynomial that a method takes. */
interface Reach {
  readonly overQ: number;
  readonly elsewhere: number;
}

const HUNT: Reach = { overQ: 11, elsewhere: 11 };
const DIRECT: Reach = { overQ: 7, elsewhere: 5 };
const DIAGONAL: Reach = { overQ: 9, elsewhere: 5 };

/** Past this index, a relative resolvent costs more than absolute ones of several times its degree. */
const AFFORDABLE_INDEX = 100;

function checkReach<C>(name: string, reach: Reach, { field, degree }: Equation<C>): void {
  const isQ = integerReader(field) !== undefined;
  const most = isQ ? reach.overQ : reach.elsewhere;
  if (degree <= most) return;
  const further = isQ || degree > HUNT.elsewhere ? 'over Q, the method stauduhar' : 'the method hunt';
  throw new UnsupportedError(
    `the method ${name} reaches degree ${most} over ${isQ ? 'Q' : 'this field'}, not ${degree}; ${further} goes further`,
  );
}

function formalMethod(name: string, reach: Reach, decide: <C>(inquiry: Inquiry<C>) => void): FormalMethod {
  const method: FormalMethod = (K, f, control) => {
    const equation = equationOf(K, f, control);
    const groupOf = (factor: typeof f): FormalGaloisGroup => method(K, factor, control);
    if (equation.factors.length > 1) return groupOfProduct(equation, equation.factors.map(groupOf));
    checkReach(name, reach, equation);
    const inquiry = new Inquiry(equation);
    if (inquiry.isOpen) decide(inquiry);
    return inquiry.result;
  };
  return method;
}

function descentFromTheTop<C>(inquiry: Inquiry<C>): Descent<C> {
  return new Descent(inquiry, topGroup(inquiry.equation.degree), byPrimitiveElements(inquiry.equation));
}

/** The resolvent hunt (Lehobey, sections 1.6 and 1.7): absolute resolvents, chosen by the partition matrix. */
export const galoisByHunt: FormalMethod = formalMethod('hunt', HUNT, (inquiry) => new ResolventHunt(inquiry).finish());

/** The direct descent (Colin, chapter 8): Stauduhar's, with relative resolvents specialised by primitive elements. */
export const galoisByDirectDescent: FormalMethod = formalMethod('direct', DIRECT, (inquiry) => {
  const descent = descentFromTheTop(inquiry);
  while (inquiry.isOpen) descent.test(descent.next);
});

/** The diagonal descent (Colin, chapter 9), which keeps the degrees of the polynomials that it factors low. */
export const galoisByDiagonalDescent: FormalMethod = formalMethod('diagonal', DIAGONAL, (inquiry) => {
  const hunt = new ResolventHunt(inquiry);
  const descent = diagonalStep(inquiry, hunt) ?? descentFromTheTop(inquiry);
  while (inquiry.isOpen) {
    const { next } = descent;
    const smaller = hunt.smallest(next.index > AFFORDABLE_INDEX ? Infinity : next.index);
    if (smaller) hunt.examineFactors(smaller, hunt.factor(smaller));
    else descent.test(next);
  }
});
