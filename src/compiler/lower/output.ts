/** Writes the output item that prints solutions as MiniZinc would, in the modeller's names and values. */
import type { Analysis } from '../check/check.ts';
import { hasAnnotation } from '../check/facts.ts';
import type { VariableSymbol } from '../check/symbols.ts';
import { type ArrayType, isVariable, needsOwnShow, withInst } from '../check/types.ts';
import { and, call, type Code, concatenated, conditional, joined, letIn, quoted } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { descendants, type Output, quoteName } from '../syntax/index.ts';
import { fixValue } from './convert.ts';
import { type Context, fresh } from './lowering.ts';
import { indexSets, show } from './show.ts';
import { binding } from './types.ts';

function isOpen({ declaration, type }: VariableSymbol): boolean {
  const { value } = declaration!;
  const gaps = value?.kind === 'array' || value?.kind === 'call' ? [...descendants([value])] : [];
  return isVariable(type) && (!value || gaps.some((node) => node.kind === 'literal' && node.type === 'anonymous'));
}

/** The variables that MiniZinc prints when a model has no output item. */
export function defaultOutputOf({ globals }: Analysis): VariableSymbol[] {
  const marked = ({ declaration }: VariableSymbol, name: string): boolean => hasAnnotation(declaration!, name);
  const added = globals.variables.filter((symbol) => marked(symbol, 'add_to_output'));
  if (added.length > 0) return added;
  return globals.variables.filter((one) => marked(one, 'output') || (isOpen(one) && !marked(one, 'no_output')));
}

/** True for an item that replaces the default output. */
export function isTextOutput({ section }: Output): boolean {
  return section?.kind !== 'call' || section.callee.text !== 'json_section';
}

function arrayAsData(cx: Context, type: ArrayType, value: Code): Code {
  const [array, element, index] = ['printed', 'each', 'place'].map((stem) => fresh(cx, stem));
  const sets = indexSets(type, array);
  const texts = mzn`[${show(cx, type.element, element, 'showDzn')} | ${element} in ${array}]`;
  const flat = concatenated(['"["', call('join', '", "', texts), '"]"']);
  const plain = (at: number): Code => (type.indices[at].kind === 'enum' ? 'false' : mzn`min(${sets[at]}) = 1`);
  const labels = (at: number): Code => mzn`[${show(cx, type.indices[at], index, 'showDzn')} | ${index} in ${sets[at]}]`;
  let text: Code;
  if (sets.length === 1) text = conditional([[plain(0), flat]], call('show_indexed', labels(0), texts));
  else if (sets.length === 2) {
    const headers = [0, 1].map((at) => conditional([[and([plain(at)]), '[]']], labels(at)));
    const grid = call('array2d', ...sets.map((set) => mzn`1..card(${set})`), texts);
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
  return letIn([binding(cx, type, array, value)], conditional([[mzn`length(${array}) = 0`, '"[]"']], text));
}

export function defaultOutput(cx: Context, format: 'dzn' | 'json'): Code {
  const variables = defaultOutputOf(cx.lowering.analysis);
  const lines = variables.map((symbol, at): Code => {
    const name = quoteName(symbol.name.text);
    const type = withInst(symbol.type, false);
    const value = fixValue(cx, symbol.type, name);
    if (format === 'json') {
      const end = at < variables.length - 1 ? ',\n' : '\n';
      return joined([
        quoted(`  ${JSON.stringify(symbol.name.text)} : `),
        show(cx, type, value, 'showJSON'),
        quoted(end),
      ]);
    }
    const indexed = type.kind === 'array' && type.indices.length > 0;
    const text = indexed ? arrayAsData(cx, type, value) : show(cx, type, value, 'showDzn');
    return joined([quoted(`${name} = `), text, quoted(';\n')]);
  });
  const all = format === 'json' ? [quoted('{\n'), ...lines, quoted('}\n')] : lines;
  return ['output [\n  ', joined(all, ',\n  '), '\n]'];
}

/** True when MiniZinc's own default output would not do. */
export function needsOwnOutput(analysis: Analysis): boolean {
  const named = analysis.globals.variables.filter(({ type }) => needsOwnShow(type));
  const indexed = ({ type }: VariableSymbol): boolean => type.kind === 'array' && type.indices.some(needsOwnShow);
  return defaultOutputOf(analysis).some((symbol) => named.includes(symbol) || indexed(symbol));
}
