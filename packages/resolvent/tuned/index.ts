export { TunedResolvent } from './method.ts';
