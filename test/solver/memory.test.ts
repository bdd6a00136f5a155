import { PassThrough } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { solveTask } from '../../src/solver/jobs/command.ts';
import { runJob } from '../../src/solver/jobs/job.ts';
import { createNodeEngine, createNodeHost } from '../../src/solver/node.ts';
import { Pool } from '../../src/solver/runtime/pool.ts';
import { compiled } from '../solve.ts';

/** The size of MiniZinc's memory after a run, and the run's solutions. */
async function memoryAfter(model, solutionCount) {
  const host = createNodeHost({ keepsSpare: false });
  let bytes;
  const spawn = (onReply, onError) => host.spawn((reply) => onReply(((bytes = reply.memoryBytes), reply)), onError);
  const texts = [];
  const end = await runJob(new Pool({ ...host, spawn }), solveTask(model, 'gecode', { solutionCount }), {
    onMessage: ({ type, output }) => type === 'solution' && texts.push(output.default),
  });
  expect(end).toEqual({ ending: 'finished' });
  return { bytes, texts };
}

test("what printing allocates is freed during Gecode's search", async () => {
  // Each solution makes a string of 200 kB.
  const model = compiled(String.raw`var 1..9999: x; string: filler = concat(i in 1..20000)("0123456789");
    output ["\(x) \(string_length(show(x) ++ filler))"];`);
  const [few, many] = [await memoryAfter(model, 50), await memoryAfter(model, 600)];
  expect(many.texts).toEqual(Array.from({ length: 600 }, (_, at) => `${at + 1} ${200_000 + `${at + 1}`.length}`));
  expect(many.bytes - few.bytes).toBeLessThan(50e6);
});

test('the solver waits for a reader that is behind, and then goes on', async () => {
  const output = new PassThrough({ highWaterMark: 1 });
  const engine = createNodeEngine({ keepsSpare: false, outputs: [output] });
  let heard = 0;
  const onEvent = (event) => {
    if (event.type !== 'solutions') return;
    heard = event.count;
    output.write('news');
  };
  const options = { allSolutions: true, values: false };
  const result = engine.solve(compiled('var 1..8000: x;'), options, { onEvent });
  await vi.waitUntil(() => heard > 1000, { timeout: 120_000 });
  await setTimeout(1500);
  expect(heard).toBeLessThan(4500);
  output.resume();
  expect(await result).toMatchObject({ status: 'all-solutions', count: 8000 });
});
