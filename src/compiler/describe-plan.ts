/** Describes a compiled model to those who run it, and writes the output section that reports its values as data. */
import type { Analysis } from './check/check.ts';
import { needsRespelling } from './check/declare.ts';
import { shapeOf } from './check/describe.ts';
import { determinedIn } from './check/determined.ts';
import { recursiveCalls } from './check/recursion.ts';
import { type Domain, partsOf, type VariableSymbol } from './check/symbols.ts';
import { contains, INT, isRich, isStruct, isVariable, type Type } from './check/types.ts';
import { fieldName, indexSets } from './emit/arrays.ts';
import { render } from './emit/assemble.ts';
import { call, type Code, field, record, tuple } from './emit/code.ts';
import { defaultOutputOf } from './emit/default-output.ts';
import { lateCalls } from './emit/late-calls.ts';
import type { Names } from './emit/names.ts';
import { mzn } from './emit/template.ts';
import { hazardsOfRun } from './hazards/index.ts';
import { type Layout, type Plan, PROBE_SECTION } from './plan.ts';
import { quoteName } from './syntax/index.ts';

/** What a back end adds to the plan. Its code stands in an output item, and must have a JSON form. */
export interface Reporting {
  layout: Layout;
  /** What the back end's reader turns into the variable's neutral form. See `reportedVariable`. */
  variable(symbol: VariableSymbol): Code;
  /** Likewise, unless MiniZinc's `_objective` will do. */
  objective?: (type: Type) => Code | undefined;
  shapesFirst?: Plan['shapesFirst'];
  freeSearch?: Plan['freeSearch'];
}

/** Gives the code that reports an extended value, a set of them or a term. */
export type RichReport = (value: Code, type: Type) => Code;

const hasRecord = (type: Type): boolean => contains(type, (part) => isRich(part) || isStruct(part));

/** The value, with each record built again. MiniZinc may still take the original for a variable, and not write JSON. */
export function reportedValue(names: Names, value: Code, type: Type, rich?: RichReport): Code {
  if (!hasRecord(type)) return value;
  if (type.kind === 'array') return call('arrayXd', value, reportedRow(names, value, type.element, rich));
  if (!isStruct(type)) return rich ? rich(value, type) : value;
  const parts = type.fields.map((part): [string, Code] => {
    const name = fieldName(type.kind, part.name);
    return [name, reportedValue(names, field(value, name), part.type, rich)];
  });
  return type.kind === 'record' ? record(parts) : tuple(parts.map(([, code]) => code));
}

export function reportedRow(names: Names, array: Code, element: Type, rich?: RichReport): Code {
  const each = names.fresh('each');
  return mzn`[${reportedValue(names, each, element, rich)} | ${each} in ${array}]`;
}

/** A top-level array is a tuple: its elements in one row, then the labels of each dimension. */
export function reportedArray(names: Names, row: Code, sets: Code[]): Code {
  const index = names.fresh('label');
  return tuple([row, ...sets.map((set) => mzn`[showDzn(${index}) | ${index} in ${set}]`)]);
}

/** A variable that exists under its own name. One of a standard type needs no `rich`, and is neutral as it is. */
export function reportedVariable(names: Names, { name, type }: VariableSymbol, rich?: RichReport): Code {
  const value = quoteName(name.text);
  if (type.kind !== 'array') return reportedValue(names, value, type, rich);
  const row = hasRecord(type) ? reportedRow(names, value, type.element, rich) : call('array1d', value);
  return reportedArray(names, row, indexSets(type, value));
}

function fieldOrderOf(domain: Domain): string[] | undefined {
  const found = partsOf(domain).find(({ type }) => type.kind === 'record');
  return found?.kind === 'struct' ? found.declared : undefined;
}

function isUniform(type: Type): boolean {
  if (!isStruct(type) || type.fields.length < 4) return false;
  const kinds = type.fields.slice(0, 4).map((part) => part.type.kind);
  return new Set(kinds.filter((kind) => kind !== 'unknown')).size <= 1;
}

/** The section is a tuple: the variables, any objective, and a 0 so that it is never empty. */
export function describePlan(analysis: Analysis, names: Names, reporting: Reporting): Plan {
  const { program, globals, facts, types, traits } = analysis;
  const solve = program.items.find((item) => item.kind === 'solve');
  const printed = new Set(defaultOutputOf(analysis));
  const variables = globals.variables.filter(({ type }) => isVariable(type));
  const values = variables.map((symbol) => names.inItem(() => reporting.variable(symbol)));
  const goal = solve?.objective && (facts.types.get(solve.objective) ?? INT);
  if (goal) values.push(reporting.objective?.(goal) ?? '_objective');
  const members = [...globals.names.values()].filter((one) => one.kind === 'member' && needsRespelling(one.name.text));
  const needed = traits.translated.size > 0 ? [] : lateCalls(analysis);
  const section = [`output :: json_section("${PROBE_SECTION}") `, tuple([...values, '0'])];
  return {
    method: solve?.method ?? 'satisfy',
    types,
    layout: reporting.layout,
    variables: variables.map((symbol) => ({
      name: symbol.name.text,
      shape: shapeOf(symbol.type),
      span: program.original({ file: symbol.name.file, start: symbol.name.start, end: symbol.name.end }),
      defined: !!symbol.declaration!.value,
      inDefaultOutput: printed.has(symbol),
      fieldOrder: symbol.domain && fieldOrderOf(symbol.domain),
    })),
    determined: determinedIn(analysis),
    hazards: hazardsOfRun(analysis),
    objective: goal && shapeOf(goal),
    recursiveCalls: recursiveCalls(analysis),
    respelt: Object.fromEntries(members.map((member) => [names.of(member), member.name.text])),
    definesUniformRecord: variables.some(({ type, value }) => value && isStruct(type) && contains(type, isUniform)),
    shapesFirst: reporting.shapesFirst,
    freeSearch: reporting.freeSearch,
    probe: render(
      analysis,
      names,
      [section, ...needed].map((item) => [item, ';\n']),
    ).text,
  };
}
