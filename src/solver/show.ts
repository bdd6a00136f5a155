/** Spells decoded values: as `show` does, as a `.dzn` file does, and in JSON. */
import { quoteName as quoted } from '../compiler/index.ts';
import type { ArrayValue, SetValue, Value } from './values.ts';

/** Text, and the values that are still to be spelt. */
type Pieces = (string | Value)[];

/** Works from a list, since a term may be deeper than the stack. */
function spell(root: Value, piecesOf: (value: Value) => Pieces): string {
  let text = '';
  const pending: Pieces = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') text += next;
    else for (const piece of piecesOf(next).toReversed()) pending.push(piece);
  }
  return text;
}

const separated = (parts: Pieces[]): Pieces => parts.flatMap((part, at) => (at > 0 ? [', ', ...part] : part));
const each = (values: Value[]): Pieces => separated(values.map((value) => [value]));
/** A constant or a constructor may be called `div` or `mod`, without quotes. */
const quoteName = (name: string): string => (name === 'div' || name === 'mod' ? name : quoted(name));

function floatText(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? '-infinity' : 'infinity';
  return /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
}

function setPieces({ elements }: SetValue): Pieces {
  const parts = elements.map((part): Pieces => (part.kind === 'range' ? [part.low, '..', part.high] : [part]));
  if (!elements.some(({ kind }) => kind === 'range')) return ['{', ...separated(parts), '}'];
  return parts.flatMap((part, at) => [at > 0 ? ' union ' : '', ...(part.length > 1 ? part : ['{', ...part, '}'])]);
}

function showPieces(value: Value): Pieces {
  switch (value.kind) {
    case 'int':
      return [value.digits ?? String(value.value)];
    case 'bool':
      return [String(value.value)];
    case 'float':
      return [floatText(value.value)];
    case 'string':
      return [`"${value.value.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\n').replace(/\t/g, '\\t')}"`];
    case 'absent':
      return ['<>'];
    case 'enum':
      return [value.text];
    case 'extended':
      return [value.base ?? quoteName(value.constant)];
    case 'term':
      return value.args.length > 0 ? [`${quoteName(value.name)}(`, ...each(value.args), ')'] : [quoteName(value.name)];
    case 'set':
      return setPieces(value);
    case 'array':
      return ['[', ...each(value.elements), ']'];
    case 'tuple':
      return ['(', ...each(value.fields), value.fields.length === 1 ? ',)' : ')'];
    case 'record':
      return ['(', ...separated(value.fields.map((part) => [`${quoteName(part.name)}: `, part.value])), ')'];
  }
}

export function showValue(value: Value): string {
  return spell(value, showPieces);
}

/** With its index sets, so that it reads back. */
export function valueToDzn(root: Value): string {
  return spell(root, (value) => {
    if (value.kind !== 'array' || value.elements.length === 0) return showPieces(value);
    if (value.indices.length === 1 && value.indices[0][0] === '1') return showPieces(value);
    const sets = value.indices.map((labels) => `${labels[0]}..${labels.at(-1)}, `);
    return [`array${sets.length}d(${sets.join('')}`, ...showPieces(value), ')'];
  });
}

function enumJson(text: string): string {
  const anonymous = /^to_enum\((.*),\s*(\d+)\)$/.exec(text);
  if (anonymous) return `{"e": ${JSON.stringify(anonymous[1])}, "i": ${anonymous[2]}}`;
  const made = /^(\w+|'[^']*')\((.*)\)$/.exec(text);
  if (made) return `{"c": ${JSON.stringify(made[1].replaceAll("'", ''))}, "e": ${enumJson(made[2])}}`;
  return /^-?\d+$/.test(text) ? text : `{"e": ${JSON.stringify(text.replaceAll("'", ''))}}`;
}

function nested({ indices, elements }: ArrayValue): Pieces {
  let rows: Pieces[] = elements.map((element) => [element]);
  for (const { length } of indices.slice(1).toReversed()) {
    const count = length > 0 ? rows.length / length : 0;
    rows = Array.from({ length: count }, (_, at) => [
      '[',
      ...separated(rows.slice(at * length, (at + 1) * length)),
      ']',
    ]);
  }
  return ['[', ...separated(rows), ']'];
}

function jsonPieces(value: Value): Pieces {
  switch (value.kind) {
    case 'string':
      return [JSON.stringify(value.value)];
    case 'absent':
      return ['null'];
    case 'enum':
      return [enumJson(value.text)];
    case 'extended':
      return [value.base ?? `{"e": ${JSON.stringify(value.constant)}}`];
    case 'term':
      if (value.args.length === 0) return [`{"e": ${JSON.stringify(value.name)}}`];
      return [`{"c": ${JSON.stringify(value.name)}, "args": [`, ...each(value.args), ']}'];
    case 'set': {
      const parts = value.elements.map((part) =>
        part.kind === 'range' ? ['[', part.low, ', ', part.high, ']'] : [part],
      );
      return ['{"set": [', ...separated(parts), ']}'];
    }
    case 'array':
      return nested(value);
    case 'tuple':
      return ['[', ...each(value.fields), ']'];
    case 'record':
      return ['{', ...separated(value.fields.map((part) => [`${JSON.stringify(part.name)}: `, part.value])), '}'];
    default:
      return showPieces(value);
  }
}

export function valueToJson(value: Value): string {
  return spell(value, jsonPieces);
}
