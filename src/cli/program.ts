/** The commands and their flags. Each command loads its own code, to keep start-up short. */
import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { readDeepening, type Deepening } from '../solver/deepening.ts';
import { findSolver, SOLVERS, type SolverChoice } from '../solver/solvers.ts';

const INT_MAX = 2 ** 31 - 1;

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

function solverChoice(text: string): SolverChoice {
  const solver = findSolver(text);
  if (solver) return solver;
  throw new InvalidArgumentError(`The solvers are ${Object.keys(SOLVERS).join(', ')}.`);
}

function deepening(text: string): Deepening {
  const range = readDeepening(text);
  if (range) return range;
  throw new InvalidArgumentError('It must be a parameter and a rising range of integers, such as n=1..20.');
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function collectNames(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',')];
}

function outputMode(): Option {
  return new Option('--output-mode <mode>', 'how a solution is printed').choices(['item', 'dzn', 'json']);
}

function modelCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[files...]', 'the model (.mzn) and its data (.dzn, .json)')
    .option('-m, --model <file>', 'a model file', collect)
    .option('-d, --data <file>', 'a data file', collect)
    .option('-D, --cmdline-data <text>', 'assignments, such as "n=3;"', collect)
    .option('--cmdline-json-data <text>', 'data as a JSON object', collect)
    .option('--checker <file>', 'a solution checker (.mzc.mzn)', collect)
    .option('-I, --search-dir <folder>', 'a folder to look in first for included files', collect);
}

export function createProgram(): Command {
  const program = new Command('spelter')
    .description('MiniZinc with extended types and recursive union types')
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help to see the usage)');

  modelCommand(program, 'compile', 'write one self-contained plain MiniZinc model')
    .option('-o, --output-to-file <file>', 'write to this file, not to standard output')
    .option('--unfold', 'work out terms and calls for the data, as solve does')
    .option('--solver <id>', 'with --unfold, the solver whose integers must suffice (default: gecode)', solverChoice)
    .addOption(outputMode())
    .action(async (files, flags) => (await import('./commands/compile.ts')).compileCommand(files, flags));

  modelCommand(program, 'solve', 'solve a model with the bundled MiniZinc')
    .option('--solver <id>', `one of ${Object.keys(SOLVERS).join(', ')} (default: gecode)`, solverChoice)
    .option('--deepen <n=1..20>', 'try each value of a parameter, up to the first with a solution', deepening)
    .option('-a, --all-solutions', 'print every solution, or every improving one')
    .option('--all-satisfaction', 'print every solution, but of an optimisation only the best')
    .option('-n, --num-solutions <count>', 'stop after this many solutions', wholeNumber(0, INT_MAX))
    .option('-i, --intermediate', 'print improving solutions, and not only the best')
    .option('--no-intermediate', 'print only the best, even with -a')
    .option('--non-unique', 'also print solutions that look like an earlier one')
    .addOption(new Option('--unique', 'leave those out (the default)').implies({ nonUnique: false }))
    .option('-f, --free-search', 'let the solver depart from the search annotations')
    .option('-r, --random-seed <seed>', "seed the solver's random choices", wholeNumber(0, INT_MAX))
    .option('-s, --statistics', 'print statistics')
    .option('--compiler-statistics', 'print only those of flattening')
    .option('--solver-statistics', 'print only those of the search')
    .option('-t, --time-limit <ms>', 'limit flattening and search together', wholeNumber(0, INT_MAX))
    .option('--solver-time-limit <ms>', "limit the search alone, as MiniZinc's -t does", wholeNumber(0, INT_MAX))
    .addOption(outputMode())
    .option('--only-sections <a,b>', 'print only these output sections', collectNames)
    .option('--not-sections <a,b>', 'leave these output sections out', collectNames)
    .option('--output-time', 'print the time elapsed with each solution, and at the end')
    .action(async (files, flags) => (await import('./commands/solve.ts')).solveCommand(files, flags));

  modelCommand(program, 'check', 'report errors and warnings without solving')
    .option('--operators', 'also tabulate each redefined operator, and flag cells with no result or several')
    .action(async (files, flags) => (await import('./commands/check.ts')).checkCommand(files, flags));

  program
    .command('serve')
    .description('serve the playground on this machine only')
    .option(
      '--port <number>',
      'the port; 0 takes any free one (default: 7150, or the next free)',
      wholeNumber(0, 65535),
    )
    .action(async (flags) => (await import('./commands/serve.ts')).serveCommand(flags));

  return program;
}
