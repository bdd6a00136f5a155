export * from './api.ts';
export * from './solvers.ts';
export type * from './values.ts';
