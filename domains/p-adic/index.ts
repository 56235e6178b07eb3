export { type PAdicInteger, UnramifiedPAdicIntegers } from './unramified.ts';
export { UnramifiedPAdicCategory } from './unramified-category.ts';
