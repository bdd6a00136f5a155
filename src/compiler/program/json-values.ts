/** Writes a JSON value as an expression of a declared type, by MiniZinc's rules. */
import { constructorIn } from '../check/generics/arguments.ts';
import type { Domain, ScalarDomain } from '../check/symbols.ts';
import { describeType, isOptional, type Type, UNKNOWN, withInst } from '../check/types.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { nearestName } from '../diagnostics/spelling.ts';
import { quoteName } from '../syntax/index.ts';
import type { JsonNode } from '../syntax/json.ts';
import { stringLiteral } from './json-names.ts';
import { entry, hasKeys, type JsonArray, type JsonObject, Misfit, type Writer } from './json-writer.ts';

type JsonNumber = JsonNode & { kind: 'number' };
type ArrayDomain = Domain & { kind: 'array' };
type StructDomain = Domain & { kind: 'struct' };

const ANYTHING: Domain = { kind: 'inferred', type: UNKNOWN };
const NAMED_KINDS = new Set(['enum', 'extended', 'union']);
/** The kinds of JSON value that can stand for each kind of type. The type checkers judge the rest. */
const FITTING: Partial<Record<Type['kind'], JsonNode['kind'][]>> = {
  bool: ['bool'],
  int: ['number', 'bool', 'object'],
  float: ['number', 'bool', 'object'],
  string: ['string'],
  enum: ['string', 'object'],
  extended: ['string', 'object', 'number', 'bool'],
  union: ['string', 'object'],
  set: ['array', 'object'],
  array: ['array', 'object'],
  tuple: ['array'],
  record: ['object'],
};

const isFloat = (node: JsonNode): boolean => node.kind === 'number' && /[.eE]/.test(node.text);
const baseOf = (type: Type): Type => (type.kind === 'extended' ? type.symbol.base.type : type);
const counted = (count: number, word: string): string => `${count} ${word}${count === 1 ? '' : 's'}`;

function misfit(node: JsonNode, { type }: Domain, help?: string): Misfit {
  return new Misfit(node, problems.badJsonData(`\`${describeType(withInst(type, false))}\``, help));
}

/** A string is a name wherever the declaration gives a set in place of a type. */
function takesNames(domain: Domain): boolean {
  if (domain.kind === 'array') return takesNames(domain.element);
  if (domain.kind === 'set') return domain.type.kind === 'unknown' || takesNames(domain.element);
  if (NAMED_KINDS.has(domain.type.kind)) return true;
  return domain.kind === 'scalar' && (domain.within !== undefined || domain.type.kind === 'unknown');
}

/** It does without `Writer.from`, to leave the stack to long lists. */
export function writeValue(writer: Writer, node: JsonNode, domain: Domain): void {
  const start = writer.text.length;
  const fitting = FITTING[domain.type.kind];
  if (node.kind === 'string' && takesNames(domain)) writer.text += writer.names.identifier(node.value);
  else if (node.kind === 'null' && (!fitting || isOptional(domain.type))) writer.text += '<>';
  else if (fitting && !fitting.includes(node.kind)) throw misfit(node, domain, hintFor(node, domain));
  else if (node.kind === 'array') writeArray(writer, node, domain);
  else if (node.kind === 'object') writeObject(writer, node, domain);
  else if (node.kind === 'number') writer.text += numberText(node, domain);
  else if (node.kind === 'bool') writer.text += String(node.value);
  else if (node.kind === 'string' && !node.value.includes('\0')) writer.text += stringLiteral(node.value);
  else throw misfit(node, domain, 'A string cannot hold the character U+0000.');
  writer.mark(node, start);
}

function hintFor(node: JsonNode, { type }: Domain): string | undefined {
  if (node.kind === 'null') {
    return type.kind === 'extended' ? 'Write a constant as its name in quotes.' : 'Only an `opt` type takes `null`.';
  }
  if (type.kind === 'enum') return 'Write a member as its name in quotes.';
  if (type.kind === 'bool') return 'Write `true` or `false`, without quotes.';
  const isNumeral = node.kind === 'string' && /^-?\d+(\.\d+)?$/.test(node.value);
  return isNumeral && (type.kind === 'int' || type.kind === 'float') ? 'Write a number without quotes.' : undefined;
}

function numberText(node: JsonNumber, { type }: Domain): string {
  const { kind } = baseOf(type);
  if (kind === 'int' && isFloat(node)) throw new Misfit(node, problems.floatForInteger(node, node.text));
  const isTooLong = kind === 'float' && !isFloat(node) && node.text.length > 18;
  return isTooLong ? `${node.text}.0` : node.text.replace(/\.(?!\d)/, '.0');
}

function writeSet(writer: Writer, { elements }: JsonArray, domain: Domain, withRanges: boolean): void {
  const element = domain.kind === 'set' ? domain.element : ANYTHING;
  const ranges = withRanges ? elements.filter((one) => one.kind === 'array') : [];
  const singles = elements.filter(({ kind }) => kind !== 'array');
  const stray = withRanges ? undefined : elements.find(({ kind }) => kind === 'array');
  if (stray) throw misfit(stray, element, 'A set of ranges is written `{"set": [[1, 3], [7, 9]]}`.');
  const faulty = ranges.find((range) => range.elements.length !== 2);
  if (faulty) throw new Misfit(faulty, problems.badJsonData('a range, which has a first and a last value'));

  // One float makes all of them floats, so that `[1, 2]` then holds everything in between.
  const floats = [...singles, ...ranges.flatMap((range) => range.elements)].some(isFloat);
  const member = (one: JsonNode): void => {
    writeValue(writer, one, element);
    if (floats && one.kind === 'number' && !isFloat(one) && one.text.length <= 18) writer.text += '.0';
  };
  const parts = ranges.map((range) => () => writer.list('(', range.elements, ')', member, ' .. '));
  if (singles.length > 0 || parts.length === 0) parts.unshift(() => writer.list('{', singles, '}', member));
  // In halves, since a chain of thousands of unions would be too deep for MiniZinc.
  const union = (from: number, to: number): void => {
    if (to - from === 1) return parts[from]();
    const middle = (from + to) >> 1;
    writer.list('(', [0, 1], ')', (half) => (half ? union(middle, to) : union(from, middle)), ' union ');
  };
  union(0, parts.length);
}

/** The declared index set, unless the declaration leaves it open. */
function indexText(writer: Writer, { type, within }: ScalarDomain): string | undefined {
  if (!within) return type.kind === 'enum' ? quoteName(type.symbol.name.text) : undefined;
  const text = writer.program.textOf(within);
  return /(\binfinity|∞|\.\.)[\s)]*$/.test(text) ? undefined : text;
}

/** The values of a matrix in one row, and its length in each dimension. */
function flattened(node: JsonArray, dimensions: number): { values: JsonNode[]; lengths: number[] } {
  let values = node.elements;
  const lengths = [values.length];
  while (lengths.length < dimensions) {
    const [first] = values;
    const length = first?.kind === 'array' ? first.elements.length : 0;
    const ragged = values.find((row) => row.kind !== 'array' || row.elements.length !== length);
    if (ragged && ragged === first) {
      throw new Misfit(ragged, problems.badJsonData('a row', `The array has ${dimensions} dimensions.`));
    }
    if (ragged) throw new Misfit(ragged, problems.badJsonData(`a row of ${counted(length, 'value')}`));
    values = values.flatMap((row) => (row.kind === 'array' ? row.elements : []));
    lengths.push(length);
  }
  return { values, lengths };
}

/** `arrayNd` alone would take a matrix of any shape that has the right number of values. */
function checkedIndex(set: string, length: number, at: number): string {
  const found = [counted(length, 'row'), `rows of ${counted(length, 'value')}`][at] ?? `a length of ${length}`;
  const start = stringLiteral(`This JSON array has ${found}, but dimension ${at + 1} is declared with `);
  return `assert(card(${set}) = ${length}, ${start} ++ show(card(${set})) ++ ".", ${set})`;
}

/** For a matrix that is given as one row. One dimension may be open, and takes up what the others leave. */
function flatIndices(node: JsonArray, sets: (string | undefined)[]): string[] {
  const { length } = node.elements;
  const known = sets.filter((set) => set !== undefined);
  if (length > 0 && sets.length - known.length > 1) {
    const help = 'The declaration does not give its shape, so write it as a list of rows.';
    throw new Misfit(node, problems.badJsonData(`an array of ${sets.length} dimensions`, help));
  }
  const others = known.map((set) => ` div max(1, card(${set}))`).join('');
  return sets.map((set) => set ?? (length === 0 || !others ? `1..${length}` : `1..(${length}${others})`));
}

function writeMatrix(writer: Writer, node: JsonArray, { indices, element }: ArrayDomain): void {
  const sets = indices.map((index) => indexText(writer, index));
  let values = node.elements;
  let written: string[];
  if (sets.length > 1 && values[0]?.kind === 'array') {
    const matrix = flattened(node, sets.length);
    values = matrix.values;
    written = matrix.lengths.map((length, at) => {
      const set = sets[at];
      // Below an empty dimension, there is nothing to count.
      if (matrix.lengths.slice(0, at).includes(0)) return set ?? '1..0';
      return set === undefined ? `1..${length}` : checkedIndex(set, length, at);
    });
  } else written = flatIndices(node, sets);
  writer.list(`array${sets.length}d(${written.join(', ')}, [`, values, '])', (one) => writeValue(writer, one, element));
}

function writeArray(writer: Writer, node: JsonArray, domain: Domain): void {
  const { elements } = node;
  if (domain.kind === 'set') return writeSet(writer, node, domain, false);
  if (domain.kind === 'array') return writeMatrix(writer, node, domain);
  if (domain.kind !== 'struct') return writer.list('[', elements, ']', (one) => writeValue(writer, one, ANYTHING));
  const { fields } = domain;
  if (elements.length !== fields.length) {
    throw misfit(node, domain, `It has ${counted(elements.length, 'value')}, and not ${fields.length}.`);
  }
  writer.list('(', elements, fields.length === 1 ? ',)' : ')', (one, at) => writeValue(writer, one, fields[at].domain));
}

/** An optional field may be left out. */
function writeRecord(writer: Writer, node: JsonObject, domain: StructDomain): void {
  const unused = new Map(domain.fields.map((field) => [field.name, field.domain]));
  writer.list('(', node.entries, '', ({ key, value }) => {
    const field = unused.get(key.text);
    if (!field) {
      const twice = domain.declared.includes(key.text);
      throw new Misfit(key, problems.strayJsonField(key, twice, nearestName(key.text, unused.keys())));
    }
    unused.delete(key.text);
    writer.text += `${quoteName(key.text)}: `;
    writeValue(writer, value, field);
  });
  const [missing] = [...unused].find(([, { type }]) => !isOptional(type)) ?? [];
  if (missing !== undefined) throw misfit(node, domain, `It lacks the field \`${missing}\`.`);
  const absent = [...unused.keys()].map((name) => `${quoteName(name)}: <>`);
  writer.text += `${node.entries.length > 0 && absent.length > 0 ? ', ' : ''}${absent.join(', ')})`;
}

/** No constructor takes a string, so one here is a name. */
function writeArgument(writer: Writer, node: JsonNode, domain: Domain): void {
  if (node.kind === 'string') writer.name(node, node.value);
  else writeValue(writer, node, domain);
}

function writeObject(writer: Writer, node: JsonObject, domain: Domain): void {
  if (domain.kind === 'struct') return writeRecord(writer, node, domain);
  const [set, name, constructor, position, args] = ['set', 'e', 'c', 'i', 'args'].map((key) => entry(node, key));
  const { kind } = domain.type;
  if (set?.kind === 'array' && hasKeys(node, 'set') && (kind === 'set' || kind === 'array' || !FITTING[kind])) {
    if (domain.kind !== 'array') return writeSet(writer, set, domain, true);
    // MiniZinc turns a set into the array of its members.
    return writeSet(writer, set, { kind: 'set', type: UNKNOWN, element: { ...domain.element, kind: 'scalar' } }, true);
  }
  const isTerm = NAMED_KINDS.has(kind) && kind !== 'enum' && !set && !position;
  if (constructor?.kind === 'string' && (isTerm || hasKeys(node, 'c', 'e') || hasKeys(node, 'c', 'args'))) {
    const declared = writer.globals.constructors.get(constructor.value);
    const fields = declared ? constructorIn(declared, domain.type).fields : [];
    const given = args?.kind === 'array' ? args.elements : [args ?? name ?? []].flat();
    writer.name(constructor, constructor.value);
    if (given.length === 0) return;
    writer.list('(', given, ')', (one, at) => writeArgument(writer, one, fields[at]?.domain ?? ANYTHING));
  } else if (name?.kind === 'string' && position?.kind === 'number' && hasKeys(node, 'e', 'i')) {
    writer.list('to_enum(', [name], `, ${position.text})`, () => writer.name(name, name.value));
  } else if (name && (isTerm || hasKeys(node, 'e')) && ['string', 'number', 'object'].includes(name.kind)) {
    writeArgument(writer, name, domain);
  } else if (kind === 'unknown') throw new Misfit(node, problems.badJsonData('a named value'));
  else throw misfit(node, domain);
}
