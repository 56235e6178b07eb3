// Products over the integers, modulo three primes that suit transforms. A coefficient below 2^89 is then
// v0 + P0·v1 + P0·P1·v2, for digits that `eliminate` makes of its residues.
import { Fp } from '../word/field';
import { Words, zeros } from '../word/memory';
import { addTo, scale } from '../word/vectors';

/** 2^22 divides each p - 1. */
export const P0: u32 = 998244353;
export const P1: u32 = 985661441;
export const P2: u32 = 943718401;

/** A step of Garner's algorithm: v ← (v - digits) / prime, modulo p. */
export function eliminate(v: Words, p: u32, digits: Words, prime: u32, length: i32): void {
  const opposite = zeros(length);
  Fp.use(p);
  scale(opposite, digits, length, Fp.neg(Fp.one));
  addTo(v, opposite, length);
  scale(v, v, length, Fp.inv(Fp.of(prime)));
}
