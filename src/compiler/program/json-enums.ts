/** Writes the definition of an enum that JSON gives. */
import type { Domain } from '../check/symbols.ts';
import { UNKNOWN } from '../check/types.ts';
import { problems } from '../diagnostics/catalogue.ts';
import type { JsonNode } from '../syntax/json.ts';
import { writeValue } from './json-values.ts';
import { entry, hasKeys, Misfit, type Writer } from './json-writer.ts';

type Member = JsonNode & { kind: 'string' };

const SET: Domain = { kind: 'set', type: UNKNOWN, element: { kind: 'scalar', type: UNKNOWN } };
const FORMS = 'Write a member as its name in quotes. `{"i": [1, 2, 3]}` gives three members without names.';

function writePart(writer: Writer, node: JsonNode): void {
  const [constructor, argument] = [entry(node, 'c'), entry(node, 'e') ?? entry(node, 'i')];
  const isSet = argument?.kind === 'array' || (argument && hasKeys(argument, 'set'));
  if (isSet && hasKeys(node, 'i')) writer.text += '_';
  else if (hasKeys(node, 'c', 'e') && constructor?.kind === 'string' && (isSet || argument?.kind === 'string')) {
    writer.name(constructor, constructor.value);
  } else throw new Misfit(node, problems.badJsonData('a member of an enum', FORMS));
  writer.list('(', [argument!], ')', (set) => writeValue(writer, set, SET));
}

/** Ends the assignment, since other items may have to follow it. */
export function writeEnum(writer: Writer, type: string, node: JsonNode): void {
  const listed = hasKeys(node, 'set') ? entry(node, 'set')! : node;
  if (listed.kind !== 'array') throw new Misfit(node, problems.badJsonData('the members of an enum'));
  const parts: (Member[] | JsonNode)[] = listed.elements.length === 0 ? [[]] : [];
  for (const element of listed.elements) {
    const [name, last] = [hasKeys(element, 'e') ? entry(element, 'e')! : element, parts.at(-1)];
    if (name.kind !== 'string') parts.push(element);
    else if (Array.isArray(last)) last.push(name);
    else parts.push([name]);
  }
  const write = (part: Member[] | JsonNode): void =>
    Array.isArray(part) ? writer.list('{', part, '}', (one) => writer.name(one, one.value)) : writePart(writer, part);
  writer.list('', parts, ';\n', write, ' ++ ');
  const members = parts.flatMap((part) => (Array.isArray(part) ? part.map(({ value }) => value) : []));
  writer.text += writer.names.printers(type, members, parts.length > 1);
}
