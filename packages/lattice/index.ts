export { lll } from './lll.ts';
