/** Describes a compiled model to those who run it, and writes the output section that reports its values as data. */
import { needsRespelling } from '../check/declare.ts';
import { shapeOf } from '../check/describe.ts';
import { recursiveCalls } from '../check/recursion.ts';
import { type Domain, partsOf } from '../check/symbols.ts';
import { contains, INT, isRich, isStruct, isVariable, type Type } from '../check/types.ts';
import { type Plan, PROBE_SECTION } from '../plan.ts';
import { quoteName } from '../syntax/index.ts';
import { recordFor } from './extended/sets.ts';
import { lateCalls } from './late-calls.ts';
import { type Context, fresh, type Lowering } from './lowering.ts';
import { defaultOutputOf } from './output.ts';
import { fieldName } from './types.ts';
import { columnsOf } from './union/layout.ts';

const hasRecord = (type: Type): boolean => contains(type, (part) => isRich(part) || isStruct(part));

/** The value, with each record built anew. MiniZinc may still take the original for a variable, and not write JSON. */
function rebuilt(cx: Context, value: string, type: Type): string {
  if (!hasRecord(type)) return value;
  if (type.kind === 'array') return `arrayXd(${value}, ${rebuiltRow(cx, value, type.element)})`;
  if (type.kind === 'union') {
    const columns = columnsOf(cx, type).map(
      ({ name }) => `${name}: ${rebuiltRow(cx, `${value}.store[1].${name}`, INT)}`,
    );
    return `(store: [(${columns.join(', ')})], at: ${value}.at, root: (level: ${value}.root.level))`;
  }
  const { kind, fields } = recordFor(type);
  const parts = fields.map((part) => {
    const name = fieldName(kind, part.name);
    return `${kind === 'record' ? `${name}: ` : ''}${rebuilt(cx, `${value}.${name}`, part.type)},`;
  });
  return `(${parts.join(' ')})`;
}

function rebuiltRow(cx: Context, array: string, element: Type): string {
  const each = fresh(cx, 'each');
  return `[${rebuilt(cx, each, element)} | ${each} in ${array}]`;
}

/** An array is a tuple: its elements in one row, then the labels of each dimension. */
function reported(cx: Context, name: string, type: Type, index: string): string {
  if (type.kind !== 'array') return rebuilt(cx, name, type);
  const { length } = type.indices;
  const sets = type.indices.map((_, at) => (length === 1 ? 'index_set' : `index_set_${at + 1}of${length}`));
  const labels = sets.map((set) => `, [showDzn(${index}) | ${index} in ${set}(${name})]`);
  const row = hasRecord(type) ? rebuiltRow(cx, name, type.element) : `array1d(${name})`;
  return `(${row}${labels.join('') || ','})`;
}

function fieldOrderOf(domain: Domain): string[] | undefined {
  const record = partsOf(domain).find(({ type }) => type.kind === 'record');
  return record?.kind === 'struct' ? record.declared : undefined;
}

function isUniform(type: Type): boolean {
  if (!isStruct(type) || type.fields.length < 4) return false;
  const kinds = type.fields.slice(0, 4).map((field) => field.type.kind);
  return new Set(kinds.filter((kind) => kind !== 'unknown')).size <= 1;
}

/** The section is a tuple: the variables, any objective, and a 0 so that it is never empty. */
export function planOf({ analysis, top, names, objective, shapesFirst }: Lowering): Plan {
  const { program, globals, facts, types } = analysis;
  const solve = program.items.find((item) => item.kind === 'solve');
  const printed = new Set(defaultOutputOf(analysis));
  const variables = globals.variables.filter(({ type }) => isVariable(type));
  const index = names.unique('label');
  const values = variables.map(({ name, type }) => reported(top, quoteName(name.text), type, index));
  const goal = solve?.objective && (facts.types.get(solve.objective) ?? INT);
  if (goal) values.push(objective ? rebuilt(top, objective, goal) : '_objective');
  const members = [...globals.names.values()].filter((one) => one.kind === 'member' && needsRespelling(one.name.text));
  const needed = analysis.traits.translated.size > 0 ? [] : lateCalls(analysis);
  const section = `output :: json_section("${PROBE_SECTION}") (${[...values, '0'].join(', ')},)`;
  return {
    method: solve?.method ?? 'satisfy',
    types,
    variables: variables.map((symbol) => ({
      name: symbol.name.text,
      shape: shapeOf(symbol.type),
      span: program.original({ file: symbol.name.file, start: symbol.name.start, end: symbol.name.end }),
      defined: !!symbol.declaration!.value,
      inDefaultOutput: printed.has(symbol),
      fieldOrder: symbol.domain && fieldOrderOf(symbol.domain),
    })),
    objective: goal && shapeOf(goal),
    recursiveCalls: recursiveCalls(analysis),
    respelt: Object.fromEntries(members.map((member) => [names.of(member), member.name.text])),
    definesUniformRecord: variables.some(({ type, value }) => value && isStruct(type) && contains(type, isUniform)),
    shapesFirst,
    probe: [section, ...needed].map((item) => `${item};\n`).join(''),
  };
}
