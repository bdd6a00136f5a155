/** Where an expression stands, as far as undefined locals care: they mean "there is a value" only if not negated. */
import { isBoolean, isExtendedBoolean, type Type } from '../check/types.ts';

export type Polarity = 'positive' | 'negative' | 'mixed';

export interface Position {
  /** Of the nearest Boolean around the expression. `total` is inside a function that is taken to be total. */
  context: Polarity | 'total';
  /** Whether a larger value of the expression helps the model to hold. A Boolean here has this polarity. */
  sign: Polarity | 'total';
}

export const ROOT: Position = { context: 'positive', sign: 'positive' };
export const DEFINITION: Position = { context: 'positive', sign: 'mixed' };
export const TOTAL: Position = { context: 'total', sign: 'total' };

const FLIPPED = { positive: 'negative', negative: 'positive', mixed: 'mixed', total: 'mixed' } as const;

/** How each operand of a standard operation bears on its value. All others are mixed. */
const BEARINGS: Record<string, string | undefined> = {
  '/\\': '++',
  '\\/': '++',
  '->': '-+',
  '<-': '+-',
  not: '-',
  clause: '+-',
  '<': '-+',
  '<=': '-+',
  '>': '+-',
  '>=': '+-',
  '+': '++',
  '-': '+-',
  '++': '++',
  min: '++',
  max: '++',
  forall: '+',
  exists: '+',
  sum: '+',
  count: '+',
  bool2int: '+',
  int2float: '+',
  array1d: '+',
  assert: '??+',
  trace: '?+',
  redundant_constraint: '+',
  implied_constraint: '+',
  symmetry_breaking_constraint: '+',
  '[i]': '+',
  '::': '+',
};

/** The position inside an expression of this type: a Boolean is a context of its own. */
export function entering(position: Position, type: Type): Position {
  return isBoolean(type) ? { context: position.sign, sign: position.sign } : position;
}

export const mixed = ({ context }: Position): Position => ({ context, sign: 'mixed' });

/** Of a `let`'s constraint. */
export function conditionIn({ context }: Position): Position {
  return context === 'total' ? ROOT : { context, sign: context };
}

/** `factor` is the other operand of a product, if that is a number. */
export function operandIn(position: Position, name: string, at: number, types: Type[], factor?: number): Position {
  let bearing = Object.hasOwn(BEARINGS, name) ? BEARINGS[name]![at] : undefined;
  if (name === '[]') bearing = '+';
  else if (name === '-' && types.length === 1) bearing = '-';
  else if (name === '*' && factor !== undefined) bearing = factor < 0 ? '-' : '+';
  else if ((name === 'count' && types.length > 1) || isExtendedBoolean(types[at])) bearing = undefined;
  const { context, sign } = position;
  if (sign === 'total' || (bearing !== '+' && bearing !== '-')) return mixed(position);
  return { context, sign: bearing === '+' ? sign : FLIPPED[sign] };
}
