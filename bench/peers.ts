/** Questions about terms, each put to Spelter and to native Z3. Every one has a solution. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Engine } from '../src/solver/index.ts';
import { timeInTurns, totalMs } from './measure.ts';

/** `cut` says that no answer came in this time. */
export interface Attempt {
  ms: number;
  cut: boolean;
}

export interface PeerRow {
  name: string;
  spelter: Attempt;
  z3?: Attempt;
}

const Z3 = process.env.Z3 ?? 'z3';

/** Nothing, where Z3 is not installed. */
export function z3Version(): string | undefined {
  return /\d+(\.\d+)+/.exec(spawnSync(Z3, ['--version'], { encoding: 'utf8' }).stdout ?? '')?.[0];
}

/** Z3 has one thread, so its time by the clock is comparable. */
function askZ3(file: string, seconds: number): Attempt {
  const start = performance.now();
  const answer = spawnSync(Z3, [`-T:${seconds}`, file], { encoding: 'utf8' }).stdout.trim();
  if (!['sat', 'timeout', 'unknown'].includes(answer)) throw new Error(`Z3 says of ${file}: ${answer}`);
  return { ms: performance.now() - start, cut: answer !== 'sat' };
}

export async function comparePeers(engine: Engine, root: string, repeats: number, seconds: number): Promise<PeerRow[]> {
  const folder = join(root, 'bench/peers');
  const hasZ3 = z3Version() !== undefined;
  const rows: PeerRow[] = [];
  for (const file of readdirSync(folder).filter((one) => one.endsWith('.mzn'))) {
    const name = file.replace(/\.mzn$/, '');
    const text = readFileSync(join(folder, file), 'utf8');
    const [timing] = await timeInTurns(
      engine,
      [{ text, data: '', solver: 'chuffed', timeLimitMs: seconds * 1000 }],
      repeats,
    );
    if (timing.status === 'unsatisfiable') throw new Error(`Spelter finds no solution of ${file}.`);
    const z3 = hasZ3 ? askZ3(join(folder, `${name}.smt2`), seconds) : undefined;
    rows.push({ name, spelter: { ms: totalMs(timing), cut: timing.cut }, z3 });
  }
  return rows;
}
