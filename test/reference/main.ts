/** The command behind `npm run test:reference`. */
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { printBatch } from './batch.ts';
import { checkSeeds, solversFor, subjectOf } from './campaign.ts';
import { findFault, isStall, type Translation, TRANSLATIONS } from './compare.ts';
import type { Model } from './model.ts';
import { listing, printModel } from './print.ts';
import { shrink, shrinkBatch } from './shrink.ts';
import { addTally, emptyTally, type Finding, type Tally } from './tally.ts';
import { range } from './values.ts';

const USAGE = `Compares random models, compiled and solved, with brute force.

  npm run test:reference -- --count 5000 [--from 1] [--state FILE]
      Checks that many seeds. With --state, progress is saved there, and a run that was cut short goes on.
      Processes that run side by side each take a range and a file of their own.
  npm run test:reference -- --recheck --state FILE
      Checks the failing seeds again, and forgets those that now pass.
  npm run test:reference -- --total FILE...
      Adds up the states of several ranges.
  npm run test:reference -- --shrink SEED...
      Prints a small model with the same fault, or the same reason not to unfold, as each seed's.
  npm run test:reference -- --show SEED...
      Prints a seed's model, or the batch that joins several.

  Seeds from 1000000 on have terms that are bounded by size. Those from 2000000 on have guards, alternatives,
  named fields, ordered terms and globals.

  --translations open,unfolded   The back ends to compare. Also pooled: unfolded, with a pool for every size.
  --findings FOLDER              Writes each finding there, shrunk, as TRANSLATION-SEED.mzn.
  --step 500                     After how many seeds progress is saved.
  --tries 60                     About how many runs of the solver shrinking one model may take.
  --patience 5                   After how many seconds of work without a solution a model has stalled.`;

const OPTIONS = {
  count: { type: 'string' },
  from: { type: 'string', default: '1' },
  state: { type: 'string' },
  translations: { type: 'string', default: TRANSLATIONS.join(',') },
  findings: { type: 'string' },
  step: { type: 'string', default: '500' },
  patience: { type: 'string', default: '5' },
  recheck: { type: 'boolean' },
  total: { type: 'boolean' },
  shrink: { type: 'boolean' },
  tries: { type: 'string', default: '60' },
  show: { type: 'boolean' },
} as const;

interface Options {
  translations: Translation[];
  patienceMs: number;
  tries: number;
  step: number;
  state?: string;
  folder?: string;
}

/** `scope` keeps a run from going on with the state of another. */
type State = Tally & { scope?: string };

const read = (file: string): State => JSON.parse(readFileSync(file, 'utf8'));

function save(state: State, file?: string): void {
  if (!file) return;
  writeFileSync(`${file}.new`, JSON.stringify(state, null, 1));
  renameSync(`${file}.new`, file);
}

const describe = ({ seeds, translation, solver, kind, detail }: Finding): string =>
  `seed ${seeds.join(' ')}, ${translation} on ${solver ?? 'no solver'}: ${kind}\n${detail.replace(/^/gm, '    ')}`;

const stemOf = ({ translation, seeds }: Finding): string =>
  `${translation}-${seeds[0]}${seeds.length > 1 ? '-batch' : ''}`;

function conclude({ findings, ...figures }: Tally): number {
  console.dir({ ...figures, failing: findings.map(stemOf).join(' ') }, { depth: null, maxStringLength: null });
  return findings.length > 0 ? 1 : 0;
}

/** A stall is not shrunk, since every try would wait for it. */
async function shrunk(finding: Finding, { tries, patienceMs }: Options): Promise<{ model: Model; finding: Finding }> {
  const { seeds } = finding;
  const { model, fault } = await shrink(subjectOf(seeds[0]).model, finding, isStall(finding) ? 0 : tries, patienceMs);
  return { model, finding: { ...fault, seeds } };
}

/** The model, under a comment that says what is wrong, and its data beside it. */
async function writeFinding(finding: Finding, folder: string, options: Options): Promise<void> {
  const stem = stemOf(finding);
  const small = finding.seeds.length === 1 ? await shrunk(finding, options) : undefined;
  const members = small ? [] : await shrinkBatch(finding.seeds.map(subjectOf), finding, options.tries);
  const { text, files } = small ? printModel(small.model) : printBatch(members);
  const shown = small?.finding ?? { ...finding, seeds: members.map(({ seed }) => seed) };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${stem}.mzn`), `${describe(shown).replace(/^/gm, '% ')}\n${text}`);
  for (const [name, data] of Object.entries(files)) writeFileSync(join(folder, `${stem}.${name}`), data);
}

async function report(findings: Finding[], options: Options): Promise<void> {
  for (const finding of findings) {
    console.log(describe(finding));
    if (options.folder) await writeFinding(finding, options.folder, options);
  }
}

async function checkRange(from: number, count: number, options: Options): Promise<number> {
  const scope = `--from ${from} --translations ${options.translations.join(',')}`;
  const state: State = options.state && existsSync(options.state) ? read(options.state) : { scope, ...emptyTally() };
  if (state.scope !== scope) throw new Error(`${options.state} is the state of another run: ${state.scope}`);
  const { figures } = state;
  while (figures.models < count) {
    const seeds = range(from + figures.models, from + Math.min(count, figures.models + options.step) - 1);
    const step = await checkSeeds(seeds, options);
    save(addTally(state, step), options.state);
    await report(step.findings, options);
    console.log(`${figures.models} of ${count} models, ${state.findings.length} findings`);
  }
  return conclude(state);
}

async function recheck(file: string, options: Options): Promise<number> {
  const state = read(file);
  for (const { seeds, translation } of state.findings.splice(0)) {
    const { findings, fallbacks } = await checkSeeds(seeds, { ...options, translations: [translation!] });
    await report(findings, options);
    addTally(state, { ...emptyTally(), findings, fallbacks });
  }
  save(state, file);
  return conclude(state);
}

async function shrinkSeed(seed: number, translation: Translation, options: Options): Promise<void> {
  const { model } = subjectOf(seed);
  const fault = await findFault(model, solversFor(model, translation), { ...options, translation });
  if (!fault) return console.log(`seed ${seed} has no fault when ${translation}`);
  if (options.folder) return report([{ ...fault, seeds: [seed] }], options);
  const small = await shrunk({ ...fault, seeds: [seed] }, options);
  console.log(`${describe(small.finding)}\n${listing(small.model)}`);
}

/** Gives the exit code. */
export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const names = values.translations.split(',');
  const translations = TRANSLATIONS.filter((name) => names.includes(name));
  if (translations.length !== names.length) throw new Error(`The translations are ${TRANSLATIONS.join(', ')}`);
  const { state, findings: folder } = values;
  const options = {
    translations,
    patienceMs: 1000 * Number(values.patience),
    tries: Number(values.tries),
    step: Number(values.step),
    state,
    folder,
  };
  const seeds = positionals.map(Number);
  if (values.count) return checkRange(Number(values.from), Number(values.count), options);
  if (values.recheck && state) return recheck(state, options);
  if (values.total) return conclude(positionals.map(read).reduce(addTally, emptyTally()));
  if (values.shrink) for (const seed of seeds) for (const name of translations) await shrinkSeed(seed, name, options);
  else if (!values.show) console.log(USAGE);
  else if (seeds.length === 1) console.log(listing(subjectOf(seeds[0]).model));
  else console.log(printBatch(seeds.map(subjectOf)).text);
  return 0;
}
