export { IntegerMod } from './integer-mod.ts';
export { ZmodP } from './zmodp.ts';
