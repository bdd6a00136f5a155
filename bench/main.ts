import { Command, InvalidArgumentError, Option } from 'commander';
import { fork } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join, resolve } from 'node:path';
import { EXAMPLES } from '../src/playground/examples/index.ts';
import type { Engine, SolverId } from '../src/solver/index.ts';
import type { Reply, Request } from './child.ts';
import { GROWING } from './growth.ts';
import { sizeOf, timeInTurns, totalMs, warmEngine, type Measurement, type MEASURES } from './measure.ts';
import { comparePeers, z3Version } from './peers.ts';
import { folderProblems, ownProblems, type Problem } from './problems.ts';
import { checkSameAnswers } from './same-answers.ts';
import { compareSearches } from './search.ts';
import * as tables from './tables.ts';
import { translate } from './translate.ts';

interface Options {
  quick?: boolean;
  sizes?: number[];
  folder?: string;
  solver?: SolverId;
  repeats: number;
  timeLimit: number;
  write?: boolean;
}

type Measures = typeof MEASURES;
type Measure = <K extends keyof Measures>(name: K, argument: Parameters<Measures[K]>[0]) => ReturnType<Measures[K]>;

const EMPTY = { text: 'solve satisfy;', data: '', solver: 'gecode', timeLimitMs: 60_000 } as const;
const PAGE = 'docs/performance.md';
const PARTS = ['growth', 'peers', 'search', 'translation', 'length'];

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Expected a whole number above 0.');
  return Number(text);
}

function commandLine(): Command {
  return new Command('npm run bench --')
    .description(`Measures Spelter's models against plain MiniZinc ones, and prints the tables of ${PAGE}.`)
    .argument('[names...]', `the problems to run, or ${PARTS.join(', ')}; everything when absent`)
    .option('--quick', 'only the largest size of each problem')
    .option('--sizes <list>', 'these values of N, such as 3,6,9', (list) => list.split(',').map(positive))
    .option('--folder <path>', 'measure each NAME.mzn there, beside any NAME.plain.mzn; N is 9 unless --sizes')
    .addOption(new Option('--solver <id>', "in place of each problem's own").choices(['gecode', 'chuffed']))
    .option('--repeats <count>', 'take the best of this many runs', positive, 3)
    .option('--time-limit <seconds>', 'for each run', positive, 60)
    .addOption(
      new Option('--write', `put the tables into ${PAGE}`)
        .conflicts(['sizes', 'solver', 'folder'])
        .implies({ quick: true }),
    );
}

function inChildProcess(script: string): Measure {
  return ((measure: Request['measure'], argument: unknown) =>
    new Promise((settle, reject) => {
      const child = fork(script);
      child.on('message', (reply: Reply) => ('error' in reply ? reject(new Error(reply.error)) : settle(reply.result)));
      child.on('close', (code, signal) => reject(new Error(`The measurement ended early (${signal ?? code}).`)));
      child.send({ measure, argument } satisfies Request);
    })) as Measure;
}

async function measureRow(engine: Engine, problem: Problem, size: number, options: Options): Promise<tables.Row> {
  const data = `N = ${size}; ${problem.data}`;
  const tasks = [problem.spelter, problem.plain]
    .filter((text) => text !== undefined)
    .map((text) => ({ text, data, solver: problem.solver, timeLimitMs: options.timeLimit * 1000 }));
  const timings = await timeInTurns(engine, tasks, options.repeats);
  const measurements: Measurement[] = [];
  for (const [index, task] of tasks.entries()) {
    measurements.push({ ...timings[index], ...(await sizeOf(engine, translate(task))) });
  }
  const [spelter, plain] = [measurements[0], measurements.at(1)];
  const answer = ({ status, objective }: Measurement): string =>
    status === 'all-solutions' ? 'satisfied' : [status, objective].join(' ').trim();
  if (plain && !plain.cut && !spelter.cut && answer(spelter) !== answer(plain)) {
    throw new Error(`The models differ: ${answer(spelter)}, against ${answer(plain)}.`);
  }
  return { problem, size, spelter, plain };
}

/** A step that fails is reported and fails the run, but the others still give their figures. */
async function step<T>(title: string, work: () => Promise<T>): Promise<T | undefined> {
  console.error(title);
  try {
    return await work();
  } catch (error) {
    console.error(`  failed: ${(error as Error).message}`);
    process.exitCode = 1;
    return undefined;
  }
}

async function measureProblems(engine: Engine, problems: Problem[], options: Options): Promise<tables.Row[]> {
  const rows: tables.Row[] = [];
  for (const listed of problems) {
    const problem = { ...listed, solver: options.solver ?? listed.solver };
    if (problem.small && !(await step(`${problem.name}: the same answers?`, () => checkSameAnswers(engine, problem))))
      continue;
    for (const size of options.sizes ?? (options.quick ? problem.sizes.slice(-1) : problem.sizes)) {
      const row = await step(`${problem.name}, N = ${size}`, () => measureRow(engine, problem, size, options));
      if (row) rows.push(row);
    }
  }
  return rows;
}

export async function main(root: string, childScript: string): Promise<void> {
  const command = commandLine().parse();
  const options = command.opts<Options>();
  const measure = inChildProcess(childScript);
  // npm runs scripts in the package's folder, and says where it was called from.
  const folder = options.folder && resolve(process.env.INIT_CWD ?? '.', options.folder);
  const problems = await step('Reading the models', async () => (folder ? folderProblems(folder) : ownProblems(root)));
  if (!problems) return;
  const known = [...problems.map(({ name }) => name), ...(folder ? [] : PARTS)];
  const unknown = command.args.find((name) => !known.includes(name));
  if (unknown) command.error(`There is no "${unknown}". Choose from: ${known.join(', ')}.`);
  if (options.write && command.args.some((name) => !PARTS.includes(name))) {
    command.error('--write would drop the other problems from the tables. Leave the names out.');
  }
  const wanted = new Set(command.args.length > 0 ? command.args : known);

  const [load] = loadavg();
  const sections: Record<string, string | undefined> = {};
  const engine = await warmEngine();
  const rows = await measureProblems(
    engine,
    problems.filter(({ name }) => wanted.has(name)),
    options,
  );
  if (rows.length > 0) {
    sections.models = tables.modelTable(rows);
    const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores; Node ${process.versions.node}`;
    const [empty] = await timeInTurns(engine, [EMPTY], 3);
    const loads = `load average ${load.toFixed(1)} at the start and ${loadavg()[0].toFixed(1)} at the end`;
    if (!folder) sections.machine = `${machine}; ${loads}. An empty model takes ${Math.round(totalMs(empty))} ms.`;
  }
  if (wanted.has('search')) {
    const figures = await step('search', () => compareSearches(engine, EXAMPLES, options.timeLimit * 1000));
    sections.search = figures && tables.searchTable(figures);
  }
  if (wanted.has('peers')) {
    const figures = await step('peers', () => comparePeers(engine, root, options.repeats, options.timeLimit));
    sections.peers = figures && tables.peerTable(figures, z3Version());
  }
  engine.dispose();
  if (wanted.has('growth')) {
    const figures = [];
    for (const [name, [size, model]] of Object.entries(GROWING)) {
      const cost = (scale: number) =>
        measure('aboveStartUp', { ...model(scale * size), solver: 'chuffed', timeLimitMs: options.timeLimit * 1000 });
      const costs = await step(`growth: ${name}`, async () => [await cost(1), await cost(10)]);
      if (costs) figures.push({ name, size, costs });
    }
    sections.growth = tables.growthTable(figures);
  }
  if (wanted.has('translation')) {
    const examples = EXAMPLES.filter(({ topics }) => !topics.includes('Plain MiniZinc'));
    const figures = await step('translation', () =>
      measure(
        'translation',
        examples.map(({ source }) => source),
      ),
    );
    sections.translation =
      figures &&
      tables.translationTable(
        examples.map(({ id }) => id),
        figures,
      );
  }
  if (wanted.has('length')) {
    const figures = await step('length', () => measure('length', [500, 5000]));
    sections.length = figures && tables.lengthTable(figures);
  }

  const filled = Object.entries(sections).filter((entry): entry is [string, string] => Boolean(entry[1]));
  for (const [name, content] of filled) console.log(`\n## ${name}\n\n${content}`);
  if (!options.write) return;
  if (process.exitCode) return console.error(`\nA step failed, so ${PAGE} is unchanged.`);
  const page = readFileSync(join(root, PAGE), 'utf8');
  writeFileSync(
    join(root, PAGE),
    filled.reduce((text, [name, content]) => tables.replaceSection(text, name, content), page),
  );
}
