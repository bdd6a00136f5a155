/** Writes texts that differ only in some integers as one loop, which MiniZinc reads faster than so many lines. */
import type { Code } from '../../emit/code.ts';
import { integerText } from '../circuit/text.ts';

const MARK = '\u0001';
const NEGATIVE = new RegExp(`${MARK}(-\\d+)${MARK}`, 'g');
const SHORTEST_LOOP = 6;

/** An integer in which like texts may differ. */
export const varying = (value: number): string =>
  Number.isFinite(value) ? `${MARK}${value}${MARK}` : integerText(value);

/** The text as it is printed. */
export function unmarked(code: Code): Code {
  if (Array.isArray(code)) return code.map(unmarked);
  if (typeof code !== 'string' || !code.includes(MARK)) return code;
  return code.replace(NEGATIVE, '($1)').replaceAll(MARK, '');
}

interface Instance {
  pattern: string;
  numbers: number[];
}

function instanceOf(text: string): Instance {
  const parts = text.split(MARK);
  const instance: Instance = { pattern: parts[0], numbers: [] };
  for (let at = 1; at < parts.length; at += 2) {
    instance.numbers.push(Number(parts[at]));
    instance.pattern += MARK + parts[at + 1];
  }
  return instance;
}

function inProgression(first: number, step: number, index: string): string {
  if (step === 0) return integerText(first);
  const multiple = step === 1 ? index : `${integerText(step)} * ${index}`;
  const offset = first - step;
  return offset === 0 && step === 1
    ? index
    : `(${multiple}${offset === 0 ? '' : ` ${offset < 0 ? '-' : '+'} ${Math.abs(offset)}`})`;
}

function filled(pattern: string, holes: string[]): string {
  return pattern
    .split(MARK)
    .reduce(
      (text, part, at) =>
        (text.endsWith('[') && part.startsWith(']')
          ? text + holes[at - 1].replace(/^\((.*)\)$/, '$1')
          : text + holes[at - 1]) + part,
    );
}

function literal(items: Code[]): Code {
  if (items.every((item) => typeof item === 'string')) return `[${items.join(', ')}]`;
  return ['[', items.map((item, at) => [at > 0 ? ', ' : '', item]), ']'];
}

/** An array. A run of a whole array's elements is that array; `lengthOf` tells how many it has. */
export function arrayText(items: Code[], index: string, lengthOf: (name: string) => number | undefined): Code {
  const instances = items.map((item) => (typeof item === 'string' ? instanceOf(item) : undefined));
  const segments: Code[] = [];
  let loose: Code[] = [];
  const flush = (): void => {
    if (loose.length > 0) segments.push(literal(loose));
    loose = [];
  };
  for (let at = 0; at < items.length;) {
    const [first, second] = [instances[at], instances[at + 1]];
    const steps = first?.numbers.map((number, hole) => (second?.numbers[hole] ?? number) - number) ?? [];
    const follows = (other: Instance | undefined, turn: number): boolean =>
      !!first &&
      other?.pattern === first.pattern &&
      other.numbers.every((number, hole) => number === first.numbers[hole] + turn * steps[hole]);
    let count = 1;
    while (follows(instances[at + count], count)) count++;
    const name = first?.numbers[0] === 1 && steps[0] === 1 ? first.pattern.replace(`[${MARK}]`, '') : '';
    if (count < SHORTEST_LOOP && lengthOf(name) !== count) {
      loose.push(items[at++]);
      continue;
    }
    flush();
    const holes = first!.numbers.map((number, hole) => inProgression(number, steps[hole], index));
    segments.push(lengthOf(name) === count ? name : `[${filled(first!.pattern, holes)} | ${index} in 1..${count}]`);
    at += count;
  }
  flush();
  if (segments.length > 40) return literal(items);
  return segments.length <= 1
    ? (segments[0] ?? '[]')
    : ['(', segments.map((segment, at) => [at > 0 ? ' ++ ' : '', segment]), ')'];
}

/** Conditions that must all hold, as fewer. `local` gives a name that is free inside them. */
export function rolledUp(conditions: Code[], local: (stem: string) => string): Code[] {
  const groups = new Map<string | number, Code[]>();
  conditions.forEach((condition, at) => {
    const key = typeof condition === 'string' ? instanceOf(condition).pattern : at;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(condition);
  });
  return [...groups.values()].flatMap((group) => {
    if (group.length < SHORTEST_LOOP) return group.map(unmarked);
    const instances = (group as string[]).map(instanceOf);
    const index = local('k');
    const tables = new Map<string, string>();
    const holes = instances[0].numbers.map((first, hole) => {
      const step = instances[1].numbers[hole] - first;
      if (instances.every(({ numbers }, turn) => numbers[hole] === first + turn * step))
        return inProgression(first, step, index);
      const values = instances.map(({ numbers }) => numbers[hole]).join(', ');
      if (!tables.has(values)) tables.set(values, local(`k${tables.size + 1}`));
      return `${tables.get(values)}[${index}]`;
    });
    const items = [...tables].map(([values, name]) => `array[int] of int: ${name} = [${values}]`);
    const loop = `forall(${index} in 1..${group.length})(${filled(instances[0].pattern, holes)})`;
    return [items.length > 0 ? `let { ${items.join('; ')} } in\n  ${loop}` : loop];
  });
}
