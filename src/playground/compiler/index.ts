export { compileInWorker, CompilerFailure, operatorProbesInWorker } from './client.ts';
export { useCompilerStore } from './store.ts';
