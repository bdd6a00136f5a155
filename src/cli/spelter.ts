#!/usr/bin/env node
import { CommanderError } from 'commander';
import { EXIT, systemError, UsageError } from './exit.ts';
import { createProgram } from './program.ts';
import { respell } from './spellings.ts';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // As in `spelter solve -a model.mzn | head`: the reader has what it wanted.
  if (error.code === 'EPIPE') process.exit(EXIT.success);
  process.stderr.write(`error: ${systemError('write the output', error).message}\n`);
  process.exit(EXIT.usage);
});
// Messages that cannot be written change neither the answer nor the exit code.
process.stderr.on('error', () => {});

try {
  await createProgram().parseAsync(respell(process.argv.slice(2)), { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.usage;
  else if (error instanceof UsageError) {
    process.stderr.write(`error: ${error.message}\n`);
    process.exitCode = EXIT.usage;
  } else throw error;
}
