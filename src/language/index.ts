export type { OperatorProbe } from '../compiler/operator-probe.ts';
export type * from './api.ts';
export { operatorProbes } from './operators.ts';
export { languageService } from './service.ts';
