export { SymmetricBases } from './symmetric-bases.ts';
