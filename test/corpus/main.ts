import { parseArgs } from 'node:util';
import { modelsIn } from './models.ts';
import { examine, type Finding, STAGES } from './superset.ts';

const USAGE = `Usage: node test/corpus/run.mjs [--solve-every N] [--only PATTERN] FOLDER...

Each model in the folders that MiniZinc accepts must compile to itself. With an unrelated extended type and variable
added, it must still compile, with its own items kept verbatim. Every Nth model (all by default, none for 0) is also
solved both ways, and must print the same solutions or fail as it did.`;

const OPTIONS = { 'solve-every': { type: 'string', default: '1' }, only: { type: 'string', default: '' } } as const;

function printCounts(folder: string, findings: Finding[]): void {
  const line = (label: string, test: (finding: Finding) => unknown): void =>
    console.log(`  ${label}: ${findings.filter(test).length}`);
  console.log(`\n${folder}`);
  STAGES.forEach((stage, at) => line(stage, ({ reached }) => STAGES.indexOf(reached) >= at));
  line('  by failing alike', ({ reached, verdict }) => reached === 'solves the same' && verdict === 'fails');
  line('refused, by MiniZinc too', ({ reached, verdict }) => STAGES.indexOf(reached) < 2 && verdict === 'invalid');
  line('passed on, for MiniZinc to refuse', ({ reached, verdict }) => reached === STAGES[2] && verdict === 'invalid');
  line('too slow to compare', ({ verdict }) => verdict === 'slow');
  line('faults', ({ fault }) => fault);
}

/** Prints each fault and the counts, and gives the exit code. */
export async function main(args: string[]): Promise<number> {
  const { values, positionals: folders } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (folders.length === 0) console.error(USAGE);
  let faulty = false;
  for (const folder of folders) {
    const findings: Finding[] = [];
    for (const { path, input } of modelsIn(folder).filter((model) => new RegExp(values.only).test(model.path))) {
      const finding = await examine(input, findings.length % Number(values['solve-every']) === 0);
      findings.push(finding);
      if (finding.fault) console.log(`${path}: ${finding.fault}`);
      if (finding.refusal) console.log(`${path}: invalid: ${finding.refusal.split('\n')[0]}`);
    }
    printCounts(folder, findings);
    faulty ||= findings.some(({ fault }) => fault);
  }
  return folders.length === 0 ? 2 : Number(faulty);
}
