import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SolverId } from '../src/solver/index.ts';

export interface Problem {
  name: string;
  /** The model with the extensions, and the plain MiniZinc one beside it. */
  spelter: string;
  plain?: string;
  solver: SolverId;
  /** The values of the parameter `N`, rising. */
  sizes: number[];
  /** The other parameters. */
  data: string;
  /** Data small enough for every solution of both models to be listed. */
  small?: string;
}

const LEVELS = [2, 3, 4, 5, 6, 7, 8, 9];
const KEYS = 'Key = -100..100;';

const OWN: Omit<Problem, 'spelter'>[] = [
  { name: 'complete', solver: 'gecode', sizes: [...LEVELS, 12], data: KEYS, small: 'N = 3; Key = 0..1;' },
  { name: 'maxval', solver: 'chuffed', sizes: [...LEVELS, 10], data: KEYS, small: 'N = 2; Key = 0..3;' },
  {
    name: 'stacks',
    solver: 'gecode',
    sizes: [...LEVELS, 50, 150],
    data: KEYS,
    small: 'N = 3; Key = 1..3;',
  },
  { name: 'sql-or', solver: 'gecode', sizes: [1, 200], data: 'most = 100;', small: 'N = 2; most = 2;' },
  { name: 'sql-board', solver: 'chuffed', sizes: [3, 24], data: 'side = 8;', small: 'N = 4; side = 2;' },
  { name: 'adder', solver: 'chuffed', sizes: [6, 18], data: '', small: 'N = 4;' },
  {
    name: 'numbers',
    solver: 'chuffed',
    sizes: [4],
    data: 'Tile = {3, 4, 7, 10, 25}; target = 531;',
    small: 'N = 3; Tile = {2, 3, 4, 12}; target = 6;',
  },
];

const COMPANION = /\.plain\.mzn$/;

function readModels(folder: string, name: string): Pick<Problem, 'spelter' | 'plain'> {
  const files = readdirSync(folder);
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const optional = (file: string): string | undefined => (files.includes(file) ? read(file) : undefined);
  return {
    spelter: read(`${name}.mzn`),
    plain: optional(`${name}.plain.mzn`),
  };
}

export function ownProblems(root: string): Problem[] {
  return OWN.map((problem) => ({ ...problem, ...readModels(join(root, 'bench/models'), problem.name) }));
}

/** Every `NAME.mzn` in a folder, beside its `NAME.plain.mzn` if there is one. Each takes the parameter `N`. */
export function folderProblems(folder: string): Problem[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.mzn') && !COMPANION.test(file))
    .map((file) => file.slice(0, -'.mzn'.length))
    .map((name) => ({ name, ...readModels(folder, name), solver: 'chuffed', sizes: [9], data: '' }));
}
