/** However a model or its data is damaged, the outcome is a model that parses, or an error at a place in the source. */
import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { SAMPLES } from '../language/diagnostics/samples.ts';
import { generateModel } from '../reference/generate/model.ts';
import { Random } from '../reference/generate/random.ts';
import { printModel } from '../reference/print.ts';
import { range } from '../reference/values.ts';
import { CappedCompiler, projectOf } from './capped.ts';
import { mutate } from './mutate.ts';

const RUNS = Number(process.env.SPELTER_FUZZ_RUNS ?? 400);
const SEED = Number(process.env.SPELTER_FUZZ_SEED ?? 1);
const EXAMPLES = new URL('../../src/playground/examples/models/', import.meta.url);

type Texts = Record<string, string>;

const CORPORA: Record<string, () => Texts[]> = {
  'the examples': () =>
    readdirSync(EXAMPLES)
      .filter((name) => name.endsWith('.mzn'))
      .toSorted()
      .map((name) => ({ [name]: readFileSync(new URL(name, EXAMPLES), 'utf8') })),
  'generated models and their data': () =>
    range(1, Math.ceil(RUNS / 20)).map((at) => {
      const { text, files } = printModel(generateModel(SEED * 10_000 + at));
      return { 'model.mzn': text, ...files };
    }),
  'the samples of each diagnostic': () =>
    Object.values(SAMPLES)
      .flat()
      .map((sample) => JSON.stringify(typeof sample === 'string' ? { 'model.mzn': sample } : sample))
      .filter((json) => json.length < 5000)
      .map((json) => JSON.parse(json.replace(/[«»]/g, ''))),
};

const compiler = new CappedCompiler();
afterAll(() => compiler.stop());

test.for(Object.keys(CORPORA))('mutations of %s', { timeout: 180_000 + RUNS * 1000 }, async (name) => {
  const corpus = CORPORA[name]();
  const random = new Random(SEED);
  const failures = new Map<string, Texts>();
  const seen = { translated: 0, plain: 0, refused: 0 };
  for (let run = 0; run < RUNS; run++) {
    const original = random.pick(corpus);
    const names = Object.keys(original);
    const file = random.chance(0.6) ? names[0] : random.pick(names);
    const texts = { ...original, [file]: mutate(original[file], random) };
    const { faults, result } = await compiler.compile(projectOf(texts));
    for (const fault of faults) failures.set(fault, texts);
    seen[result ?? 'refused']++;
  }
  expect([...failures]).toEqual([]);
  // Mutations that all end in the parser, or that change nothing, would prove little.
  expect(seen.translated).toBeGreaterThan(RUNS / 50);
  expect(seen.refused).toBeGreaterThan(RUNS / 5);
});
