export * from './parsing/index.ts';
