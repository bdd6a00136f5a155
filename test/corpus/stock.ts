/** What the WebAssembly MiniZinc makes of a model's own files, without the compiler. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { CompileInput } from '../../src/compiler/compilation.ts';
import { parse } from '../../src/compiler/syntax/index.ts';
import { modelTask } from '../../src/solver/jobs/command.ts';
import { FLATZINC_PATH } from '../../src/solver/jobs/job.ts';
import { joinSections, type Message, parseMessage, sectionsOf } from '../../src/solver/jobs/messages.ts';
import { createNodeHost } from '../../src/solver/node.ts';
import { Instance, Pool } from '../../src/solver/runtime/pool.ts';

/** Of a satisfaction problem. An optimisation problem gives its optimum. */
export const SOLUTIONS_COMPARED = 50;
export const SEED = 1;
export const TIME_LIMIT_MS = 15_000;

export interface Verdict {
  /** A model that `fails` passes the type check, but lacks data or meets an error as it runs. */
  outcome: 'invalid' | 'fails' | 'slow' | 'solved';
  solutions: string[];
  error?: string;
}

const pool = new Pool(createNodeHost({ keepsSpare: false }));

async function run({ files, model, data = [] }: CompileInput, options: string[]): Promise<Verdict> {
  const instance = await pool.take();
  if (!(instance instanceof Instance)) throw new Error(instance.message);
  const paths = [model, ...data].map((name) => `/tmp/${name}`);
  const { args, edits } = modelTask({ text: '' }, 'gecode', [...options, ...paths]);
  const command = {
    args: ['--json-stream', ...args],
    files: Object.fromEntries(files.map(({ name, text }) => [`/tmp/${name}`, text])),
    edits,
    flatZincPath: FLATZINC_PATH,
    logLimit: 0,
  };
  const messages: Message[] = [];
  const code = await new Promise<number | undefined>((resolve) => {
    setTimeout(resolve, TIME_LIMIT_MS).unref();
    instance.run(command, (reply) => {
      if (reply.type === 'stdout') messages.push(parseMessage(reply.text));
      else if (reply.type === 'exit') resolve(reply.code);
    });
  });
  instance.end();
  const [error] = messages.flatMap((message) => (message.type === 'error' ? [message.message ?? ''] : []));
  const solutions = messages.filter((one) => one.type === 'solution').map((one) => joinSections(sectionsOf(one)));
  if (code === undefined) return { outcome: 'slow', solutions: [] };
  return { outcome: code === 0 && error === undefined ? 'solved' : 'fails', solutions, error };
}

async function judge(input: CompileInput): Promise<Verdict> {
  const items = input.files.flatMap((file) => (file.name.endsWith('.mzn') ? parse(file).tree.items : []));
  const optimises = items.some((item) => item.kind === 'solve' && item.method !== 'satisfy');
  const count = optimises ? [] : ['-n', String(SOLUTIONS_COMPARED)];
  const verdict = await run(input, ['--non-unique', '-r', String(SEED), ...count]);
  if (verdict.outcome !== 'fails') return verdict;
  const checked = await run(input, ['--model-check-only']);
  return checked.outcome === 'fails' ? { ...checked, outcome: 'invalid' } : verdict;
}

const CACHE = fileURLToPath(new URL('../../node_modules/.cache/spelter/stock/', import.meta.url));
const BUILD = readFileSync(createRequire(import.meta.url).resolve('minizinc/minizinc-worker.js'));

/** Kept between runs, since it does not depend on the compiler. A slow model is tried again. */
export async function stockVerdict(input: CompileInput): Promise<Verdict> {
  const file = `${CACHE}${createHash('sha256').update(BUILD).update(JSON.stringify(input)).digest('hex')}.json`;
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const verdict = await judge(input);
  mkdirSync(CACHE, { recursive: true });
  if (verdict.outcome !== 'slow') writeFileSync(file, JSON.stringify(verdict));
  return verdict;
}
