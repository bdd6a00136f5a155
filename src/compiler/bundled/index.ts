/** Spelter's own library, by the path that includes each file. */
import infinity from './spelter/infinity.mzn?raw';
import list from './spelter/list.mzn?raw';
import logic from './spelter/logic.mzn?raw';
import maybe from './spelter/maybe.mzn?raw';
import sql from './spelter/sql.mzn?raw';

export const BUNDLED: ReadonlyMap<string, string> = new Map(
  Object.entries({ list, maybe, logic, sql, infinity }).map(([name, text]) => [`spelter/${name}.mzn`, text]),
);
