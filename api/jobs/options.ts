import type { CommutativeRing } from '../../categories/rings/commutative-ring.ts';
import type { Control } from '../../foundation/control.ts';
import type { Modulus } from '../../packages/parsing/modulus.ts';
import type { CoefficientOrder } from '../../packages/parsing/parser.ts';
import type { Registry } from '../../registry/registry.ts';

/** What every one-line call takes. Each call adds options of its own, named as the fields of its job. */
export interface Options extends Control {
  /** The registry to take methods and domains from, in place of the default one. */
  readonly registry?: Registry;
  /** The order of a polynomial that is given as a list of coefficients. */
  readonly coefficients?: CoefficientOrder;
  /** The unknown of a polynomial. By default it is x if x occurs, else the only letter. */
  readonly variable?: string;
  /** Hears each of the answer's `warnings` as it arises. */
  readonly onWarning?: (message: string) => void;
}

/** What the results among a call's arguments bring with them. */
export interface Carried {
  /** The radicals and the imaginary unit that were adjoined to their coefficients. */
  readonly adjoined: readonly string[];
  /** Names to read whole, and never as the imaginary unit. */
  readonly names: readonly string[];
  /** The unknown of each text that has parameters. */
  readonly unknowns: ReadonlyMap<string, string>;
}

/** Where the coefficients of typed polynomials lie. Other letters are parameters or variables over that ring. */
export interface CoefficientOptions extends Options {
  /** Work modulo this prime. */
  readonly modulus?: Modulus;
  /** Adjoin a root of this irreducible polynomial, such as `a^2+1`: a number field, or with `modulus` a finite field. */
  readonly field?: string;
  /** Work over this ring: a domain, or a type expression such as `IntegerMod(12)`. */
  readonly ring?: string | CommutativeRing<unknown>;
  /** Names to read as variables, although they are longer than a letter, or are I or i. */
  readonly variables?: string | readonly string[];
  /** The call fills it in. @hidden */
  readonly carried?: Carried;
}
