/** MiniZinc's operators and their precedence. */

/** Loosest first. */
const LEVELS = [
  '<->',
  '-> <-',
  '\\/ xor',
  '/\\',
  '< > <= >= = != ~= ~!=',
  'in subset superset',
  'union diff symdiff',
  'intersect',
  '.. ..< <.. <..<',
  '+ - ~+ ~-',
  '* / div mod ~* ~/ ~div',
  '^',
  'not',
  '++',
  'default',
  'backquoted',
];

const PRECEDENCE = new Map(
  LEVELS.flatMap((level, index) => level.split(' ').map((text) => [text, index + 1] as const)),
);

/** How tightly an operator binds, from 1 up; 0 for anything else. `` a `f` b `` counts as `backquoted`. */
export function precedenceOf(operator: string): number {
  return PRECEDENCE.get(operator) ?? 0;
}

export function isOperator(text: string): boolean {
  return text !== 'backquoted' && PRECEDENCE.has(text);
}

export const COMPARISON = precedenceOf('=');
export const MEMBERSHIP = precedenceOf('in');
export const RANGE = precedenceOf('..');
export const PRODUCT = precedenceOf('*');
export const NEGATION = precedenceOf('not');
export const BACKQUOTED = precedenceOf('backquoted');

/** False where `a op b op c` is an error. All other operators group to the left. */
export function associates(precedence: number): boolean {
  return precedence !== COMPARISON && precedence !== MEMBERSHIP && precedence !== RANGE;
}
