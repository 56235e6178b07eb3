// The names that have no "x" or "wr" outside brackets.
import type { PermutationGroup } from '../../../domains/groups/permutation-group.ts';
import { identity } from '../../../domains/groups/permutation.ts';
import { alternatingGroup, symmetricGroup } from '../../../domains/groups/symmetric-groups.ts';
import { gcd } from '../../../domains/numbers/integer-arithmetic.ts';
import { factorInteger } from '../../../domains/numbers/integer-factorization.ts';
import { isPrime } from '../../../domains/numbers/primality.ts';
import { InvalidError } from '../../../foundation/errors.ts';
import { checkLimit, type Limits } from '../../../foundation/limits.ts';
import { labelledGroup } from '../labels/label.ts';
import { MOST_PRIMITIVE_DEGREE, type PrimitiveGroup, primitiveGroups } from '../primitive/primitive-groups.ts';
import { cyclicGroup, dicyclicGroup, orderModulo, productOnPairs, semidirectProduct } from './constructions.ts';
import { linearDegree, linearGroup, type LinearKind } from './linear-groups.ts';

/** A group whose degree is known, and can be refused, before it is built. */
export interface Plan {
  readonly degree: number;
  build(): PermutationGroup;
}

/** One spelling for the many of a name: S_4, S(4) and Sym(4) are "s4", and L_2(7) and PSL(2,F7) are "psl(2,7)". */
function spelling(text: string): string {
  return text
    .toLowerCase()
    .replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'))
    .replace(/\\rtimes|[⋊.]/g, ':')
    .replace(/\\(math[a-z]+|operatorname)|[\\_{}$]|(?<!\d)\s|\s(?!\d)/g, '')
    .replace(/γ/g, 'gamma')
    .replace(/σ/g, 'sigma')
    .replace(/\b(?:(s)ym(?:metric)?|(a)lt(?:ernating)?|(c)yclic)(?:group)?/g, '$1$2$3')
    .replace(/\bdih\b|\bdih(?=\d)/g, 'd')
    .replace(/\b([a-z]+)\((\d+)\)/g, '$1$2')
    .replace(/\bz\/?(\d+)z?/g, 'c$1')
    .replace(/\b([a-z]+)(\d+)\(/g, '$1($2,')
    .replace(/,g?f?(\d+)(?:\^(\d+))?\)/g, (_, p: string, k: string = '1') => `,${Number(p) ** Number(k)})`)
    .replace(/\b([lu])\(/g, 'ps$1(')
    .replace(/\bsp(\(\d+,[24]\))/g, 'psp$1');
}

/** The C of a cyclic group may be left out in a name of the table, as in 2^4:A7. */
const tableKey = (spelled: string): string => spelled.replace(/\bc(?=\d)/g, '');

let tabulated: Map<string, PrimitiveGroup> | undefined;

/** The primitive group of least degree with a name. */
function fromTable(spelled: string): Plan | undefined {
  if (!tabulated) {
    const all = identity(MOST_PRIMITIVE_DEGREE).flatMap((i) => primitiveGroups(MOST_PRIMITIVE_DEGREE - i));
    tabulated = new Map(all.filter(({ isNamed }) => isNamed).map((G) => [tableKey(spelling(G.name)), G]));
  }
  const found = tabulated.get(tableKey(spelled));
  return found && { degree: found.degree, build: () => found.group };
}

const plan = (degree: number, build: () => PermutationGroup): Plan => ({ degree, build });
const fourGroup = (): Plan => plan(4, () => productOnPairs(cyclicGroup(2), cyclicGroup(2)));

/** The group of a letter and a number, such as D and 5. */
function numbered(letters: string, n: number, limits?: Partial<Limits>): Plan | undefined {
  const demand = (holds: boolean, rule: string): void => {
    if (!holds) throw new InvalidError(`there is no group ${letters.toUpperCase()}${n}: ${rule}`);
  };
  if (/^([acdfs]|dic)$/.test(letters)) demand(n > 0, 'the number must be positive');
  switch (letters) {
    case 'c':
      return plan(n, () => cyclicGroup(n));
    case 's':
      return plan(n, () => symmetricGroup(n));
    case 'a':
      return plan(n, () => alternatingGroup(n));
    case 'd':
      return n === 1 ? numbered('c', 2) : n === 2 ? fourGroup() : plan(n, () => semidirectProduct(n, 2, n - 1));
    case 'v':
    case 'k':
      return n === 4 ? fourGroup() : undefined;
    case 'dic':
      return plan(4 * n, () => dicyclicGroup(n));
    case 'q':
      demand(n >= 8 && n % 4 === 0, 'the order of a quaternion group is a multiple of 4, from 8 on');
      return numbered('dic', n / 4);
    case 'sd':
    case 'qd':
    case 'od':
      demand(n >= 16 && Number.isInteger(Math.log2(n)), 'its order must be a power of 2, from 16 on');
      return plan(n / 2, () => semidirectProduct(n / 2, 2, n / 4 + (letters === 'od' ? 1 : -1)));
    case 'f': {
      checkLimit('variables', Math.sqrt(n), 'the least number of points', limits);
      const powers = factorInteger(BigInt(n)).factors.map(({ factor, multiplicity }) => Number(factor) ** multiplicity);
      const q = Math.max(1, ...powers);
      if (q > 1 && (n === q || n === q * (q - 1))) return linear('agl', 1, q);
      demand(isPrime(q) && (q - 1) % (n / q) === 0, 'its order must be q(q - 1), or pk for a divisor k of p - 1');
      return semidirect(q, n / q, limits);
    }
    default:
      return undefined;
  }
}

/** Cm:Ck, with the fullest action. The units modulo an odd prime power are cyclic, so there is just one such group. */
function semidirect(m: number, k: number, limits?: Partial<Limits>): Plan {
  checkLimit('variables', Math.max(m, k), 'the least number of points', limits);
  const primes = m % 2 === 1 ? factorInteger(BigInt(m)).factors : [];
  if (primes.length !== 1 || k === 0) {
    throw new InvalidError(`C${m}:C${k} names no one group: in Cm:Ck, m must be an odd prime power and k positive`);
  }
  const action = Number(gcd(BigInt(k), BigInt(m - m / Number(primes[0].factor))));
  if (action === 1 && k > 1) throw new InvalidError(`C${k} has no action on C${m}; write C${m} x C${k}`);
  const unit = (): number => identity(m).findIndex((u) => orderModulo(u, m) === action);
  return plan(action === k ? m : m + k, () => semidirectProduct(m, k, unit()));
}

/** A group such as PGL(d,q). */
function linear(letters: string, d: number, q: number): Plan | undefined {
  const [, prefix, middle] = /^([pa]?)(g|s|gamma|sigma)l$/.exec(letters) ?? [];
  if (middle === undefined) return undefined;
  const space = prefix === 'p' ? 'projective' : prefix === 'a' ? 'affine' : 'linear';
  const least = space === 'projective' ? 2 : 1;
  if (d < least) throw new InvalidError(`the dimension of this ${space} group must be at least ${least}, not ${d}`);
  if (q < 2) throw new InvalidError(`a field has at least 2 elements, not ${q}`);
  const kind: LinearKind = { space, special: middle.startsWith('s'), semilinear: middle.length > 1 };
  return plan(linearDegree(kind, d, q), () => linearGroup(kind, d, q));
}

/** The group of a label, of a family or of the table of primitive groups, or `undefined` for an unknown name. */
export function singlePlan(text: string, limits?: Partial<Limits>): Plan | undefined {
  const spelled = spelling(text);
  const label = /^(\d+)t\d+$/.exec(spelled);
  if (label) return plan(Number(label[1]), () => labelledGroup(spelled).group);
  const [, letters, n, d, q] = /^([a-z]+)(?:(\d+)|\((\d+),(\d+|Infinity|[\d.]+e\+\d+)\))$/.exec(spelled) ?? [];
  const member = letters && (n ? numbered(letters, Number(n), limits) : linear(letters, Number(d), Number(q)));
  const [, m, k] = /^c?(\d+):c?(\d+)$/.exec(spelled) ?? [];
  return member || (m ? semidirect(Number(m), Number(k), limits) : fromTable(spelled));
}
