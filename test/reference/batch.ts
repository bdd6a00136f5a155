/**
 * Joins models into one, since starting MiniZinc costs far more than solving one of them. All constraints stay at the
 * root. The variable `member` names the model that is free; each of the others is held at one of its solutions.
 */
import type { Answer } from './brute-force.ts';
import { isGivenName } from './generate/context.ts';
import type { Model, Value } from './model.ts';
import { dataFiles, outputList, type Printed, searchText, textWith } from './print.ts';
import { show } from './values.ts';

/** A satisfaction model with an output item, and its solutions, of which there is at least one. */
export interface Member {
  model: Model;
  answers: Answer[];
}

const DIVIDER = '% The next member\n';

/** A deep copy in which each of the model's own names ends in `suffix`. */
function renamed<T>(root: T, suffix: string): T {
  const copies = new Map<object, unknown>();
  const copy = (part: unknown): unknown => {
    if (typeof part === 'string') return isGivenName(part) ? part + suffix : part;
    if (typeof part !== 'object' || part === null) return part;
    if (copies.has(part)) return copies.get(part);
    const made = (Array.isArray(part) ? [] : {}) as Record<string, unknown>;
    copies.set(part, made);
    for (const [key, inner] of Object.entries(part)) made[key] = key === 'kind' ? inner : copy(inner);
    return made;
  };
  return copy(root) as T;
}

function heldAt(place: string, value: Value): string[] {
  if (typeof value !== 'object' || value.kind === 'term') return [`eq(${place}, ${show(value)})`];
  if (value.kind === 'set') return [`${place} = ${show(value)}`];
  return value.items.flatMap((item, at) =>
    heldAt(value.kind === 'array' ? `${place}[${value.first + at}]` : `${place}.${value.labels?.[at] ?? at + 1}`, item),
  );
}

/** The first member keeps its names. One search annotation is kept, to follow the choice of a member. */
export function printBatch(members: Member[]): Printed {
  const parts = members.map(({ model, answers }, at) =>
    renamed({ model, resting: answers[0].assignment }, at === 0 ? '' : `_${at}`),
  );
  const texts = parts.map(({ model, resting }, at) => {
    const free = model.declarations.filter(({ value }) => !value);
    const held = free.flatMap(({ binding }) => heldAt(binding.name, resting[binding.id]));
    return textWith(model, [
      `constraint member != ${at} -> (${held.join(' /\\ ')})`,
      `output if fix(member) = ${at} then ["${at}:"] ++ ${outputList(model)} else [] endif`,
    ]);
  });
  const search = parts.find(({ model }) => model.search)?.model.search;
  const searches = ['int_search([member], input_order, indomain_min)', ...(search ? [searchText(search)] : [])];
  const solve = `solve :: seq_search([${searches.join(', ')}]) satisfy;\n`;
  return {
    text: `var 0..${members.length - 1}: member;\n${texts.map((text) => DIVIDER + text).join('')}${solve}`,
    files: Object.assign({}, ...parts.map(({ model }, at) => dataFiles(model, `data${at}`))),
  };
}

/** The member to which a place in a batch's text belongs. */
export const memberAt = (text: string, offset: number): number => text.slice(0, offset).split(DIVIDER).length - 2;

/** The solutions' texts, by member, as each would print them alone. */
export function splitByMember(texts: string[], count: number): string[][] {
  const shares = Array.from({ length: count }, (): string[] => []);
  for (const text of texts) {
    const [, member, rest] = /^(\d+):(.*)/s.exec(text)!;
    shares[Number(member)].push(rest.replace(/_\d+\b/g, ''));
  }
  return shares;
}
