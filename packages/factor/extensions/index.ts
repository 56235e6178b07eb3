export { factorOverExtension } from './trager.ts';
