export { canCoerce, coerce, coercion } from './coercion.ts';
