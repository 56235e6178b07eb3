export { changeOrder } from './fglm.ts';
export { groebnerBasis } from './groebner-basis.ts';
export type { GroebnerOptions } from './options.ts';
export { normalForm, normalForms } from './normal-form.ts';
export { staircaseAlgebra as quotientAlgebra, type StaircaseAlgebra } from './staircase-algebra.ts';
export { idealDimension, standardMonomials } from './staircase.ts';
