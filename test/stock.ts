/** Runs the bundled MiniZinc as its own command line would, with nothing of Spelter's in between. */
import { FLATZINC_PATH } from '../src/solver/jobs/job.ts';
import { createNodeHost } from '../src/solver/node.ts';
import { Instance, Pool } from '../src/solver/runtime/pool.ts';
import { SOLVERS } from '../src/solver/solvers.ts';

const pool = new Pool(createNodeHost({ keepsSpare: false }));

export interface Transcript {
  code: number;
  stdout: string;
  stderr: string;
}

/** An argument that is a file's name stands for that file. Files cannot be in folders. */
export async function stock(args: string[], files: Record<string, string>): Promise<Transcript> {
  const instance = await pool.take();
  if (!(instance instanceof Instance)) throw new Error(instance.message);
  const command = {
    args: ['--solver', SOLVERS.gecode.minizincId, ...args.map((arg) => (arg in files ? `/tmp/${arg}` : arg))],
    files: Object.fromEntries(Object.entries(files).map(([name, text]) => [`/tmp/${name}`, text])),
    edits: [],
    flatZincPath: FLATZINC_PATH,
    logLimit: Infinity,
  };
  const streams = { stdout: '', stderr: '' };
  const code = await new Promise<number>((resolve) =>
    instance.run(command, (reply) => {
      if (reply.type === 'stdout' || reply.type === 'stderr') streams[reply.type] += reply.text;
      else if (reply.type === 'exit') resolve(reply.code);
    }),
  );
  instance.end();
  return { code, ...streams };
}
