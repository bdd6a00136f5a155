/** Nodes that are MiniZinc text with holes, for all that the circuit does not look into. */
import type { Span } from '../../source.ts';
import { type Circuit, isNode, type Node, type Piece, type Scalar, type Sort, type Text } from './node.ts';
import type { Ranges } from './ranges.ts';

/** A string is text as it stands, and a scalar fills a hole. */
export type Part = string | Scalar | Span | Part[];

/** The text must need no brackets as an operand. */
export function text(circuit: Circuit, sort: Sort, parts: Part[], traits: Omit<Text, 'op' | 'pieces'> = {}): Node {
  const pieces: Piece[] = [];
  const args: Scalar[] = [];
  let detail: string = sort;
  const add = (part: Part): void => {
    if (Array.isArray(part)) return part.forEach(add);
    if (typeof part === 'object' && !isNode(part)) {
      pieces.push(part);
      detail += `\0${part.file} ${part.start} ${part.end}\0`;
    } else if (typeof part === 'string') {
      pieces.push(part);
      detail += part;
    } else {
      pieces.push(null);
      args.push(part);
      detail += '\0';
    }
  };
  parts.forEach(add);
  return circuit.make(sort, { ...traits, op: 'text', pieces }, args, detail);
}

export function listed(parts: Part[], separator = ', '): Part[] {
  return parts.flatMap((part, at) => (at > 0 ? [separator, part] : [part]));
}

/** An array of Booleans, integers or strings, which the printer may write as a loop. */
export function list(circuit: Circuit, values: Scalar[]): Node {
  return circuit.make('other', { op: 'list' }, values);
}

export function integerText(value: number): string {
  const written = Math.abs(value) === Infinity ? 'infinity' : String(Math.abs(value));
  return value < 0 ? `(-${written})` : written;
}

export function floatText(value: number): string {
  const written = Math.abs(value) === Infinity ? 'infinity' : String(Math.abs(value)).replace(/^(\d+)(?=e|$)/, '$1.0');
  return value < 0 ? `(-${written})` : written;
}

export function rangesText({ ranges, real }: Ranges): string {
  const number = real ? floatText : integerText;
  if (ranges.every(([low, high]) => low === high) && ranges.length !== 1) {
    return `{${ranges.map(([value]) => number(value)).join(', ')}}`;
  }
  const parts = ranges.map(([low, high]) => `${number(low)}..${number(high)}`);
  if (parts.length === 1) return `(${parts[0]})`;
  return parts.length <= 8 || real ? `(${parts.join(' union ')})` : `array_union([${parts.join(', ')}])`;
}

export function stringText(value: string): string {
  const escaped = (character: string): string => {
    if (character === '"' || character === '\\') return `\\${character}`;
    const code = character.charCodeAt(0);
    return character === '\n' ? '\\n' : code < 32 ? `\\${code.toString(8).padStart(3, '0')}` : character;
  };
  return `"${Array.from(value, escaped).join('')}"`;
}
