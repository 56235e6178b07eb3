export { changeOrder } from './fglm.ts';
export { groebnerBasis } from './groebner-basis.ts';
export { normalForm, normalForms } from './normal-form.ts';
export { type QuotientAlgebra as StaircaseAlgebra, quotientAlgebra } from './quotient-algebra.ts';
export { idealDimension, standardMonomials } from './staircase.ts';
