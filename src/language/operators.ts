/** Writes, for each redefined operator, a model whose solutions are the cells of its table. */
import type { Analysis } from '../compiler/check/check.ts';
import type { FunctionSymbol, ModelSymbol, ScalarDomain } from '../compiler/check/symbols.ts';
import { isOptional, isVariable, nameOfType, type Type } from '../compiler/check/types.ts';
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

/** Declares `list`, the values of one operand, and two variables that report them. */
function operandItems(analysis: Analysis, symbol: FunctionSymbol, index: number, list: string): string[] {
  const domain = symbol.parameterDomains[index] as ScalarDomain;
  const { type, within } = domain;
  const literals = [...descendants([symbol.item.body!])].map((node) =>
    node.kind === 'literal' && node.type === 'int' ? node.value : undefined,
  );
  const notable = [...new Set(literals)].filter(
    (value): value is number => Number.isInteger(value) && Number(value) < 1e4,
  );
  const base = type.kind === 'extended' ? type.symbol.base : domain;
  const { values, sampled } = standardSamples(analysis, base, notable.slice(0, MOST_NOTABLE), `${list}_value`);
  const typeName = named(type);
  const constants = (side: 'left' | 'right'): string[] =>
    type.kind === 'extended' ? type.symbol[side].map(({ name }) => `[${quoteName(name.text)}]`) : [];
  const all = [...constants('left'), `${list}_standard`, ...constants('right')].join(' ++ ');
  const confined = type.kind === 'extended' && within;
  return [
    `array[int] of ${typeName}: ${list}_standard = ${values}`,
    `array[int] of ${typeName}: ${list} = ${confined ? `[${list}_value | ${list}_value in ${all} where ${list}_value in (${analysis.program.textOf(within)})]` : all}`,
    `array[int] of var ${typeName}: ${list}_shown = ${list}`,
    `var bool: ${list}_sampled = ${sampled}`,
  ];
}

function writeProbe(analysis: Analysis, symbol: FunctionSymbol): Omit<ProbeModel, 'model'> & { items: string[] } {
  let stem = 'table';
  const taken = analysis.program.files.flatMap(({ tree }) => [...tree.identifiers]);
  while (taken.some((name) => name.startsWith(`${stem}_`))) stem += 'x';
  const [first, cell, result, at] = ['first', 'cell', 'result', 'at'].map((name) => `${stem}_${name}`);

  const types = symbol.parameters.map(({ type }) => type);
  const variable = types.map(isVariable);
  const lists = types.map((_, index) => `${stem}_operands${index + 1}`);
  const byLine = variable.includes(true) && variable.includes(false);
  const outer = byLine && variable[0] ? 1 : 0;
  const line = lists.length === 2 ? `length(${lists[1 - outer]})` : '1';
  const last = byLine ? `((${first} - 1) div ${line} + 1) * ${line}` : `length(${lists[outer]}) * ${line}`;

  // A parameter operand cannot be chosen by the variable `cell`: it is fixed for the run, or each cell has its own call.
  const operands = lists.map((list, index) => {
    const number = variable[index] ? cell : byLine ? first : at;
    const value = `${list}[(${number} - 1) ${index === outer ? 'div' : 'mod'} ${line} + 1]`;
    return `${variable[index] ? 'var ' : ''}${named(types[index])}: ${list}_one = ${value};`;
  });
  const callee = isOperator(symbol.name.text) ? `'${symbol.name.text}'` : quoteName(symbol.name.text);
  const holds = `let { ${operands.join(' ')} } in eq(${result}, ${callee}(${lists.map((list) => `${list}_one`).join(', ')}))`;
  const body = variable.includes(true) ? holds : `forall(${at} in ${first}..${last})(${cell} = ${at} -> ${holds})`;
  const items = [
    ...lists.flatMap((list, index) => operandItems(analysis, symbol, index, list)),
    `int: ${first}`,
    `var ${first}..(if ${first} = 0 then 0 else ${last} endif): ${cell}`,
    `var ${named(symbol.result)}: ${result}`,
    `constraint if ${first} = 0 then true else ${body} endif`,
    `solve :: int_search([${cell}], input_order, indomain_min) satisfy`,
  ];
  const [shown, sampled] = ['shown', 'sampled'].map((suffix) => lists.map((list) => `${list}_${suffix}`));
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
  const { items, ...probe } = writeProbe(analysis, symbol);
  const text = [...dependencies.items.map((item) => analysis.program.textOf(item)), ...items].join(';\n');
  const name = 'operator table.mzn';
  const { output, diagnostics } = compile({ files: [{ name, text: `${text};\n` }], model: name });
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
