export { LinearGroup } from './linear-group.ts';
