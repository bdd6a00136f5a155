/** Writes the output item that prints solutions as MiniZinc would, in the modeller's names and values. */
import type { Analysis } from '../check/check.ts';
import { hasAnnotation } from '../check/facts.ts';
import type { VariableSymbol } from '../check/symbols.ts';
import { type ArrayType, isVariable, needsOwnShow, type Type } from '../check/types.ts';
import { descendants, quoteName } from '../syntax/index.ts';
import { call, type Code, concatenated, conditional, joined, letIn, quoted } from './code.ts';
import type { Names } from './names.ts';
import { mzn } from './template.ts';

export type DataStyle = 'showDzn' | 'showJSON';

/** How a back end spells solved variables in an output item. None needs to exist under its own name. */
export interface Speller {
  /** A string. In `showDzn` it is not asked for an array whose dimensions are known. */
  text(symbol: VariableSymbol, style: DataStyle): Code;
  /** The index sets of such an array, and one row of its elements as `showDzn` strings. Both may use `items` of a `let`. */
  array(symbol: VariableSymbol, type: ArrayType): { items?: Code[]; indexSets: Code[]; texts: Code };
  /** An integer or an enum member from an index set, as a `showDzn` string. */
  index(type: Type, value: Code): Code;
}

function isOpen({ declaration, type }: VariableSymbol): boolean {
  const { value } = declaration!;
  const gaps = value?.kind === 'array' || value?.kind === 'call' ? [...descendants([value])] : [];
  return isVariable(type) && (!value || gaps.some((node) => node.kind === 'literal' && node.type === 'anonymous'));
}

/** The variables that MiniZinc prints when a model has no output item. */
export function defaultOutputOf({ globals }: Analysis): VariableSymbol[] {
  const marked = ({ declaration }: VariableSymbol, name: string): boolean => hasAnnotation(declaration!, name);
  const chosen = globals.variables.some((symbol) => marked(symbol, 'add_to_output'));
  return globals.variables.filter(
    (one) =>
      marked(one, 'output') || (chosen ? marked(one, 'add_to_output') : isOpen(one) && !marked(one, 'no_output')),
  );
}

/** True when MiniZinc's own default output would not do. */
export function needsOwnOutput(analysis: Analysis): boolean {
  const indexed = (type: Type): boolean => type.kind === 'array' && type.indices.some(needsOwnShow);
  return defaultOutputOf(analysis).some(({ type }) => needsOwnShow(type) || indexed(type));
}

function arrayAsData(names: Names, speller: Speller, symbol: VariableSymbol, type: ArrayType): Code {
  const { items = [], indexSets: sets, texts } = speller.array(symbol, type);
  const [row, index] = ['texts', 'place'].map((stem) => names.fresh(stem));
  const flat = concatenated(['"["', call('join', '", "', row), '"]"']);
  const plain = (at: number): Code => (type.indices[at].kind === 'enum' ? 'false' : mzn`min(${sets[at]}) = 1`);
  const labels = (at: number): Code => mzn`[${speller.index(type.indices[at], index)} | ${index} in ${sets[at]}]`;
  let text: Code;
  if (sets.length === 1) text = conditional([[plain(0), flat]], call('show_indexed', labels(0), row));
  else if (sets.length === 2) {
    const headers = [0, 1].map((at) => conditional([[plain(at), '[]']], labels(at)));
    const grid = call('array2d', ...sets.map((set) => mzn`1..card(${set})`), row);
    text = concatenated([String.raw`"\n"`, call('show2d_indexed', ...headers, grid)]);
  } else {
    const ranges = sets.flatMap((set, at) => [
      type.indices[at].kind === 'enum'
        ? mzn`showDzn(min(${set})) ++ ".." ++ showDzn(max(${set}))`
        : call('showDzn', set),
      '", "',
    ]);
    text = concatenated([quoted(`array${sets.length}d(`), ...ranges, flat, '")"']);
  }
  const whole = conditional([[mzn`length(${row}) = 0`, '"[]"']], text);
  return letIn([...items, mzn`array[int] of string: ${row} = ${texts}`], whole);
}

/** An array of strings. */
export function defaultOutput(analysis: Analysis, names: Names, speller: Speller, format: 'dzn' | 'json'): Code {
  const variables = defaultOutputOf(analysis);
  const lines = variables.map((symbol, at): Code => {
    const { name, type } = symbol;
    if (format === 'json') {
      const end = at < variables.length - 1 ? ',\n' : '\n';
      return joined([quoted(`  ${JSON.stringify(name.text)} : `), speller.text(symbol, 'showJSON'), quoted(end)]);
    }
    const indexed = type.kind === 'array' && type.indices.length > 0;
    const text = indexed ? arrayAsData(names, speller, symbol, type) : speller.text(symbol, 'showDzn');
    return joined([quoted(`${quoteName(name.text)} = `), text, quoted(';\n')]);
  });
  const all = format === 'json' ? [quoted('{\n'), ...lines, quoted('}\n')] : lines;
  return ['[\n  ', joined(all, ',\n  '), '\n]'];
}
