/** MiniZinc's other names for the flags. */
const SPELLINGS = new Map(
  Object.entries({
    '--all-solutions': ['--all', '--all-solns'],
    '--intermediate': ['--intermediate-solutions'],
    '--no-intermediate': ['-n-i', '--no-intermediate-solutions'],
    '--random-seed': ['--seed'],
    '--solver-time-limit': ['--fzn-time-limit'],
    '--checker': ['--solution-checker'],
  }).flatMap(([flag, others]) => others.map((other) => [other, flag])),
);

/** Gives each flag the one name by which the commands know it. */
export function respell(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, at) => (at < end ? arg.replace(/^-[^=]*/, (flag) => SPELLINGS.get(flag) ?? flag) : arg));
}
