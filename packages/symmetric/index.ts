export { elementaryForm } from './elementary-form.ts';
export { SymmetricBases } from './symmetric-bases.ts';
