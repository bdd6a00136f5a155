/** Writes, for each redefined operator, a model whose solutions are the cells of its table. */
import type { Analysis } from '../compiler/check/check.ts';
import type { FunctionSymbol, ModelSymbol, ScalarDomain } from '../compiler/check/symbols.ts';
import { isOptional, isVariable, nameOfType, type Type } from '../compiler/check/types.ts';
import { render } from '../compiler/emit/assemble.ts';
import {
  binary,
  call,
  chain,
  type Code,
  conditional,
  copy,
  implies,
  letIn,
  list,
  plus,
} from '../compiler/emit/code.ts';
import { Names } from '../compiler/emit/names.ts';
import { mzn } from '../compiler/emit/template.ts';
import { analyse, compile, type CompileInput, hasErrors } from '../compiler/index.ts';
import { library } from '../compiler/library/standard.ts';
import type { OperatorProbe, ProbeModel } from '../compiler/operator-probe.ts';
import { descendants, isOperator, type Item, quoteName } from '../compiler/syntax/index.ts';
import { headOf } from './describe.ts';
import { occurrencesIn } from './occurrences.ts';
import { standardSamples } from './samples.ts';
import { spanOf } from './text.ts';

const MOST_NOTABLE = 3;

function named(type: Type): string {
  return 'symbol' in type ? quoteName(type.symbol.name.text) : nameOfType(type);
}

function isScalar(type: Type): boolean {
  return ['int', 'float', 'bool', 'enum', 'extended'].includes(type.kind) && !isOptional(type);
}

/** An operator, or a library function such as `abs`, on one or two scalars of which one is extended. */
function isRedefinition({ name, parameters, item }: FunctionSymbol): boolean {
  const types = parameters.map(({ type }) => type);
  const known = isOperator(name.text) || library.entries[name.text]?.some(({ implicit }) => implicit);
  return (
    !!item.body && known && types.length <= 2 && types.every(isScalar) && types.some(({ kind }) => kind === 'extended')
  );
}

/** The symbols that a definition rests on, and the items that declare them and give their values. */
function dependenciesOf(analysis: Analysis, root: FunctionSymbol): { symbols: Set<ModelSymbol>; items: Item[] } {
  const { program, facts, globals } = analysis;
  const symbols = new Set<ModelSymbol>([root]);
  const items = new Set<Item>();
  for (const symbol of symbols) {
    if ('owner' in symbol) symbols.add(symbol.owner);
    const own = program.items.filter((item) => 'name' in item && facts.symbols.get(item.name) === symbol);
    for (const item of own) {
      items.add(item);
      for (const { callee } of facts.usages.get(item)?.calls ?? []) symbols.add(callee.specialises?.origin ?? callee);
    }
    for (const { symbol: used, application, text } of occurrencesIn(analysis, own)) {
      if (used && (used.kind !== 'variable' || used.role === 'global')) symbols.add(used);
      // MiniZinc may still choose another overload of a plain function, once it knows which arguments are fixed.
      if (application && !isOperator(text))
        for (const overload of globals.functions.get(text) ?? []) symbols.add(overload);
    }
  }
  const needed = (item: Item): boolean =>
    items.has(item) || (item.kind === 'include' && !program.localIncludes.has(item));
  return { symbols, items: program.items.filter(needed) };
}

function obstacleIn(symbols: Set<ModelSymbol>): string | undefined {
  for (const symbol of symbols) {
    const name = symbol.name.text;
    if (symbol.kind === 'variable' && isVariable(symbol.type)) return `Its result depends on the variable \`${name}\`.`;
    if ((symbol.kind === 'variable' || symbol.kind === 'enum') && !symbol.value)
      return `It needs a value for \`${name}\`.`;
  }
  return undefined;
}

const declaration = (type: Code, name: string, value?: Code): Code => [type, ': ', name, value ? [' = ', value] : ''];

/** The values of one operand, and two variables that report them. */
function operandOf(analysis: Analysis, names: Names, symbol: FunctionSymbol, index: number) {
  const domain = symbol.parameterDomains[index] as ScalarDomain;
  const { type, within } = domain;
  const [values, standard, shown, sampled, each] = ['values', 'standard', 'shown', 'sampled', 'each'].map((role) =>
    names.unique(`operand${index + 1}_${role}`),
  );
  const literals = [...descendants([symbol.item.body!])].flatMap((node) =>
    node.kind === 'literal' && node.type === 'int' && Number(node.value) < 1e4 ? Number(node.value) : [],
  );
  const notable = [...new Set(literals)].slice(0, MOST_NOTABLE);
  const samples = standardSamples(analysis, type.kind === 'extended' ? type.symbol.base : domain, notable, each);
  const constants = (side: 'left' | 'right'): Code[] =>
    type.kind === 'extended' ? type.symbol[side].map(({ name }) => list([quoteName(name.text)])) : [];
  const all = chain('++', [...constants('left'), standard, ...constants('right')], '[]');
  const allowed =
    type.kind === 'extended' && within ? mzn`[${each} | ${each} in ${all} where ${each} in (${copy(within)})]` : all;
  const items = [
    declaration(`array[int] of ${named(type)}`, standard, samples.values),
    declaration(`array[int] of ${named(type)}`, values, allowed),
    declaration(`array[int] of var ${named(type)}`, shown, values),
    declaration('var bool', sampled, samples.sampled),
  ];
  return { values, shown, sampled, items };
}

/** The items are Spelter's, not MiniZinc's: the compiler translates them like any model, so a table cannot disagree with a run. */
function tableItems(
  analysis: Analysis,
  names: Names,
  symbol: FunctionSymbol,
): Omit<ProbeModel, 'model'> & { items: Code[] } {
  const [first, cell, result, at] = ['first', 'cell', 'result', 'at'].map((role) => names.unique(`table_${role}`));
  const types = symbol.parameters.map(({ type }) => type);
  const variable = types.map(isVariable);
  const operands = types.map((_, index) => operandOf(analysis, names, symbol, index));
  const byLine = variable.includes(true) && variable.includes(false);
  const outer = byLine && variable[0] ? 1 : 0;
  const line = operands.length === 2 ? call('length', operands[1 - outer].values) : '1';
  const placeOf = (number: string, operator: string): Code =>
    plus([binary(binary(number, '-', '1'), operator, line), '1']);
  const last = binary(byLine ? placeOf(first, 'div') : call('length', operands[outer].values), '*', line);

  // A parameter operand cannot be chosen by the variable `cell`: it is fixed for the run, or each cell has its own call.
  const chosen = types.map((_, index) => names.unique(`operand${index + 1}_chosen`));
  const choices = operands.map(({ values }, index) => {
    const place = placeOf(variable[index] ? cell : byLine ? first : at, index === outer ? 'div' : 'mod');
    return declaration(`${variable[index] ? 'var ' : ''}${named(types[index])}`, chosen[index], [
      values,
      list([place]),
    ]);
  });
  const callee = isOperator(symbol.name.text) ? `'${symbol.name.text}'` : quoteName(symbol.name.text);
  const holds = letIn(choices, call('eq', result, call(callee, ...chosen)));
  const eachCell = mzn`forall(${at} in ${binary(first, '..', last)})(${implies(binary(cell, '=', at), holds)})`;
  const lists = binary(first, '=', '0');
  const items = [
    ...operands.flatMap((operand) => operand.items),
    declaration('int', first),
    declaration(['var ', binary(first, '..', conditional([[lists, '0']], last))], cell),
    declaration(`var ${named(symbol.result)}`, result),
    ['constraint ', conditional([[lists, 'true']], variable.includes(true) ? holds : eachCell)],
    mzn`solve :: int_search([${cell}], input_order, indomain_min) satisfy`,
  ];
  const [shown, sampled] = [operands.map((one) => one.shown), operands.map((one) => one.sampled)];
  return { items, names: { first, cell, result, operands: shown, sampled }, outer, byLine };
}

function probeOf(analysis: Analysis, symbol: FunctionSymbol): OperatorProbe {
  const operator = {
    operator: symbol.name.text,
    signature: headOf(analysis, symbol),
    span: spanOf(symbol.name),
    operandTypes: symbol.parameters.map(({ type }) => nameOfType(type)),
  };
  if (!isScalar(symbol.result)) return { ...operator, problem: 'Its result is not a single value.' };
  const dependencies = dependenciesOf(analysis, symbol);
  const obstacle = obstacleIn(dependencies.symbols);
  if (obstacle) return { ...operator, problem: obstacle };
  const names = new Names(analysis);
  const { items, ...probe } = tableItems(analysis, names, symbol);
  const { text } = render(
    analysis,
    names,
    [...dependencies.items.map(copy), ...items].map((item) => [item, ';\n']),
  );
  const name = 'operator table.mzn';
  const { output, diagnostics } = compile({ files: [{ name, text }], model: name });
  if (output) return { ...operator, probe: { ...probe, model: output } };
  return { ...operator, problem: diagnostics.find(({ severity }) => severity === 'error')!.message };
}

/** One for each redefinition, in source order. None while the model has errors. */
export function operatorProbes(input: CompileInput): OperatorProbe[] {
  const analysis = analyse(input);
  if (hasErrors(analysis.diagnostics)) return [];
  return analysis.program.items.flatMap((item) => {
    const symbol = item.kind === 'function' ? analysis.facts.symbols.get(item.name) : undefined;
    return symbol?.kind === 'function' && isRedefinition(symbol) ? [probeOf(analysis, symbol)] : [];
  });
}
