/** Writes the definition that a missing operator's error offers. It never guesses at what the constants mean. */
import { isOperator, quoteName } from '../syntax/index.ts';
import { builtinNamed } from './builtin-table.ts';
import type { Checker } from './checker.ts';
import { unparenthesised } from './facts.ts';
import { libraryMatch, resultOf } from './overloads.ts';
import { placeholderIn } from './placeholder.ts';
import type { ExtendedSymbol } from './symbols.ts';
import { type ExtendedType, isVariable, nameOfType, withInst } from './types.ts';

const SCALARS = new Set(['bool', 'int', 'float', 'enum']);

/** Names that say "no value". Any operation on such a constant gives it again, which is not so for an infinity. */
const NO_VALUE = /^(null|nil|none|nothing|nan$|na$|unk|undef|missing|absent|invalid|error)/i;

/** The constant that the operation gives wherever the standard one does not apply, if that is beyond doubt. */
function absorbing(symbol: ExtendedSymbol, name: string): string | undefined {
  const own = [...symbol.left, ...symbol.right].filter(({ owner }) => owner === symbol);
  if (own.length !== 1) return undefined;
  const { text } = own[0].name;
  const isTruthValue = symbol.base.type.kind === 'bool' && !symbol.parent;
  const isTop = name === '+' && symbol.right.includes(own[0]);
  return isTruthValue || isTop || NO_VALUE.test(text) ? quoteName(text) : undefined;
}

export interface Suggestion {
  definition: string;
  /** What the modeller must fill in, if anything. */
  placeholder?: string;
  /** The base's range, and what a result outside it becomes. */
  overflow?: { range: string; constant: string };
}

/** Nothing, unless the standard operation gives a scalar. */
export function suggestDefinition(
  checker: Checker,
  name: string,
  { symbol }: ExtendedType,
  arity: number,
): Suggestion | undefined {
  const type = quoteName(symbol.name.text);
  const free = [...'abcdefghijklmnopqrstuvwxyz'].filter((letter) => !checker.globals.value(letter));
  const names = Array.from({ length: arity }, (_, at) => free[at] ?? `operand${at + 1}`);
  const operands = names.map(() => ({ type: withInst(symbol.base.type, true) }));
  const found = libraryMatch(checker, name, operands);
  const result = found && resultOf(found);
  if (!result || !isVariable(result) || !SCALARS.has(result.kind) || name === 'default') return undefined;
  const same = nameOfType(result) === nameOfType(symbol.base.type);
  const constant = same ? absorbing(symbol, arity === 2 ? name : '') : undefined;
  const placeholder = constant ? undefined : placeholderIn(checker.globals);
  const infix = arity === 2 && isOperator(name);
  const standard = infix ? names.join(` prdf(${name}) `) : `prdf(${name})(${names.join(', ')})`;
  const within = same && !symbol.parent && symbol.base.within;
  const range = within && checker.program.textOf(unparenthesised(within));
  const written = isOperator(name) ? `'${name}'` : name;
  const parameters = names.map((parameter) => `var ${type}: ${parameter}`).join(', ');
  const rule = arity === 2 ? builtinNamed(name).decidedBy : undefined;
  const decided =
    rule && `if eq(${names[0]}, ${rule.left}) \\/ eq(${names[1]}, ${rule.right}) then ${rule.result}\n  else`;
  const definition =
    `function var ${same ? type : nameOfType(result)}: ${written}(${parameters}) =\n` +
    `  ${decided ?? ''}if sv([${names.join(', ')}])${range ? ` /\\ ${standard} in ${range}` : ''} ` +
    `then ${standard} else ${constant ?? placeholder} endif;`;
  return { definition, placeholder, overflow: range && constant ? { range, constant } : undefined };
}
