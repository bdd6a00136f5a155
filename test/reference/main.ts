/** The command behind `npm run test:reference`. */
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { printBatch } from './batch.ts';
import { checkSeeds, emptyTally, type Finding, subjectOf, type Tally } from './campaign.ts';
import { findFault } from './compare.ts';
import { listing } from './print.ts';
import { shrink } from './shrink.ts';
import { range } from './values.ts';

const USAGE = `Compares random models, compiled and solved, with brute force.

  npm run test:reference -- --count 5000 [--from 1] [--state FILE]
      Checks that many seeds. With --state, progress is saved there, and a run that was cut short goes on.
  npm run test:reference -- --recheck --state FILE
      Checks the failing seeds again, and forgets those that now pass.
  npm run test:reference -- --shrink [--tries 150] SEED...
      Prints a small model with the same fault as each seed's, in about that many runs of the solver.
  npm run test:reference -- --show SEED...
      Prints a seed's model, or the batch that joins several.`;

const SEEDS_PER_STEP = 100;

const OPTIONS = {
  count: { type: 'string' },
  from: { type: 'string', default: '1' },
  state: { type: 'string' },
  recheck: { type: 'boolean' },
  shrink: { type: 'boolean' },
  tries: { type: 'string', default: '150' },
  show: { type: 'boolean' },
} as const;

const load = (file?: string): Tally =>
  file && existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : emptyTally();

function save(tally: Tally, file?: string): void {
  if (!file) return;
  writeFileSync(`${file}.new`, JSON.stringify(tally, null, 1));
  renameSync(`${file}.new`, file);
}

const describe = ({ seeds, solver, kind, detail }: Finding): string =>
  `seed ${seeds.join(' ')}, ${solver ?? 'compiler'}: ${kind}\n${detail.replace(/^/gm, '    ')}`;

function conclude({ findings, ...figures }: Tally): number {
  console.log({ ...figures, failing: findings.map(({ seeds }) => seeds.join('+')).join(' ') });
  return findings.length > 0 ? 1 : 0;
}

async function checkRange(from: number, count: number, file?: string): Promise<number> {
  const tally = load(file);
  while (tally.models < count) {
    const known = tally.findings.length;
    await checkSeeds(range(from + tally.models, from + Math.min(count, tally.models + SEEDS_PER_STEP) - 1), tally);
    save(tally, file);
    for (const finding of tally.findings.slice(known)) console.log(describe(finding));
    console.log(`${tally.models} of ${count} models, ${tally.findings.length} failing`);
  }
  return conclude(tally);
}

async function recheck(file?: string): Promise<number> {
  const tally = load(file);
  const earlier = tally.findings.splice(0);
  for (const { seeds } of earlier) {
    const { findings } = await checkSeeds(seeds);
    for (const finding of findings) console.log(describe(finding));
    tally.findings.push(...findings);
  }
  save(tally, file);
  return conclude(tally);
}

async function shrinkSeed(seed: number, tries: number): Promise<void> {
  const { model, solvers } = subjectOf(seed);
  const fault = await findFault(model, solvers);
  if (!fault) return console.log(`seed ${seed} has no fault`);
  const small = await shrink(model, fault, tries);
  console.log(`${describe({ ...small.fault, seeds: [seed] })}\n${listing(small.model)}`);
}

/** Gives the exit code. */
export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const seeds = positionals.map(Number);
  if (values.count) return checkRange(Number(values.from), Number(values.count), values.state);
  if (values.recheck) return recheck(values.state);
  if (values.shrink) for (const seed of seeds) await shrinkSeed(seed, Number(values.tries));
  else if (!values.show) console.log(USAGE);
  else if (seeds.length === 1) console.log(listing(subjectOf(seeds[0]).model));
  else console.log(printBatch(seeds.map(subjectOf)).text);
  return 0;
}
