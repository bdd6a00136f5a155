export { compileInWorker, CompilerFailure } from './client.ts';
export { useCompilerStore } from './store.ts';
