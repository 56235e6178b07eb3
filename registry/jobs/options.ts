import type { Control } from '../../categories/foundation/control.ts';
import type { CoefficientOrder } from '../../packages/parsing/parser.ts';
import type { Registry } from '../core/registry.ts';

/** What every one-line call takes. Each call adds options of its own, named as the fields of its job. */
export interface Options extends Control {
  /** The registry to take methods and domains from, in place of the default one. */
  readonly registry?: Registry;
  /** The order of a polynomial that is given as a list of coefficients. */
  readonly coefficients?: CoefficientOrder;
  /** The unknown of a polynomial. By default it is x if x occurs, else the only letter. */
  readonly variable?: string;
}
