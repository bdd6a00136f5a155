export { engine, useLoadState } from './engine.ts';
export { run, stop } from './run.ts';
export { isRunning, useChangesSinceRun, useRunIsStale, useRunStore, type Run } from './store.ts';
export { unfoldFor } from './unfold.ts';
