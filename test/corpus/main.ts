import { parseArgs } from 'node:util';
import { modelsIn } from './models.ts';
import { examine, type Finding, STAGES } from './superset.ts';

const USAGE = `Usage: node test/corpus/run.mjs [--no-solve] [--only PATTERN] FOLDER...

Each model in the folders that MiniZinc accepts must compile to itself. With an unrelated extended type and variable
added, it must still compile and, unless --no-solve is given, print the same solutions or fail as it did.`;

/** Prints each fault and the counts, and gives the exit code. */
export async function main(args: string[]): Promise<number> {
  const options = { 'no-solve': { type: 'boolean' }, only: { type: 'string', default: '' } } as const;
  const { values, positionals: folders } = parseArgs({ args, options, allowPositionals: true });
  if (folders.length === 0) console.error(USAGE);
  let faults = 0;
  for (const folder of folders) {
    const findings: Finding[] = [];
    for (const { path, input } of modelsIn(folder).filter((model) => new RegExp(values.only).test(model.path))) {
      const finding = await examine(input, !values['no-solve']);
      findings.push(finding);
      if (finding.fault) console.log(`${path}: ${finding.fault}`);
    }
    const count = (test: (finding: Finding) => unknown): number => findings.filter(test).length;
    console.log(`\n${folder}`);
    STAGES.forEach((stage, at) => console.log(`  ${stage}: ${count(({ reached }) => STAGES.indexOf(reached) >= at)}`));
    console.log(`    by failing alike: ${count((one) => one.reached === 'means the same' && one.verdict === 'fails')}`);
    console.log(`  too slow to compare: ${count(({ verdict }) => verdict === 'slow')}`);
    faults += count(({ fault }) => fault);
  }
  return folders.length === 0 ? 2 : Math.sign(faults);
}
