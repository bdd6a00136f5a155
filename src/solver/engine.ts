import type { Engine } from './api.ts';
import { check, flatten, rehearse } from './jobs/prepare.ts';
import { solve } from './jobs/solve.ts';
import type { Host } from './runtime/host.ts';
import { Pool } from './runtime/pool.ts';

export function createEngine(host: Host): Engine {
  const pool = new Pool(host);
  let rehearsal: Promise<boolean> | undefined;
  return {
    solve: (model, options = {}, control = {}) => solve(pool, model, options, control),
    check: (model, control = {}) => check(pool, model, control),
    flatten: (model, options = {}, control = {}) => flatten(pool, model, options, control),
    async warmUp() {
      if (pool.state.phase === 'failed') rehearsal = undefined;
      rehearsal ??= rehearse(pool);
      if (await rehearsal) await pool.replenish();
      else rehearsal = undefined;
    },
    loadState: () => pool.state,
    onLoadState(listener) {
      pool.listeners.add(listener);
      return () => void pool.listeners.delete(listener);
    },
    dispose: () => pool.dispose(),
  };
}
