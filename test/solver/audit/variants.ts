/** The ways in which a case's arguments may be given, and the brute force that says what each admits. */
import type { Case, Kind } from './cases.ts';

const UNIVERSE = [-1, 0, 2];
const SUBSETS = Array.from({ length: 8 }, (_, bits) => UNIVERSE.filter((_member, bit) => bits & (1 << bit)));

interface Domain {
  /** A model reports each variable by an integer code. */
  codes: number[];
  value(code: number): number | number[];
  literal(code: number): string;
  declare(name: string): string;
  code(name: string): string;
  /** The codes to try as fixed arguments. */
  fixed: number[];
}

const integers = (codes: number[], fixed: number[]): Domain => ({
  codes,
  fixed,
  value: (code) => code,
  literal: (code) => `(${code})`,
  declare: (name) => `var {${codes}}: ${name};`,
  code: (name) => name,
});

export const DOMAINS: Record<Kind, Domain> = {
  i: integers([-2, -1, 0, 1, 2], [0, -1, 2]),
  h: integers([-2, 0, 1, 3], [1, 3]),
  b: { ...integers([0, 1], [0, 1]), literal: (code) => String(code === 1), declare: (name) => `var bool: ${name};` },
  s: {
    ...integers([0, 1, 2, 3, 4, 5, 6, 7], [0, 5]),
    value: (code) => SUBSETS[code],
    literal: (code) => (code === 0 ? '(1..0)' : `{${SUBSETS[code]}}`),
    declare: (name) => `var set of {${UNIVERSE}}: ${name};`,
    code: (name) => UNIVERSE.map((member, bit) => `${1 << bit} * (${member} in ${name})`).join(' + '),
  },
  // Halves, which a float holds exactly.
  f: {
    ...integers([-2, -1, 0, 1, 2], [0, -1]),
    value: (code) => code / 2,
    literal: (code) => `(${(code / 2).toFixed(1)})`,
    declare: (name) => `var -2..2: ${name}_2; var -1.0..1.0: ${name}; constraint 2.0 * ${name} = ${name}_2;`,
    code: (name) => `${name}_2`,
  },
};

/** For each argument: the index of the variable that it is, or a fixed code. */
export type Pattern = (number | { code: number })[];

const family = (kind: Kind): Kind => (kind === 'h' ? 'i' : kind);

/** All different; each pair repeated; each one fixed. */
export function patternsOf({ kinds }: Case): Pattern[] {
  const distinct: Pattern = kinds.map((_, index) => index);
  const repeated = kinds.flatMap((kind, later) =>
    kinds
      .slice(0, later)
      .flatMap((other, index) => (family(other) === family(kind) ? [distinct.with(later, index)] : [])),
  );
  const fixed = kinds.flatMap((kind, index) => DOMAINS[kind].fixed.map((code) => distinct.with(index, { code })));
  return [distinct, ...repeated, ...fixed];
}

export function textOf({ text, kinds }: Case, pattern: Pattern, names: string[]): string {
  return text.replace(/\$(\d)/g, (_, number) => {
    const argument = pattern[number - 1];
    return typeof argument === 'number' ? names[argument] : DOMAINS[kinds[number - 1]].literal(argument.code);
  });
}

/** `codes` gives each variable's code. */
export function holdsFor({ holds, kinds }: Case, pattern: Pattern, codes: number[]): boolean {
  const values = pattern.map((argument, index) =>
    DOMAINS[kinds[index]].value(typeof argument === 'number' ? codes[argument] : argument.code),
  );
  return Boolean(holds(...(values as never[])));
}

export function product<T>(lists: T[][]): T[][] {
  return lists.reduce<T[][]>((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
}

/** A small problem of its own. Several can stand in one model, each with its own prefix. */
export interface Variant {
  /** Its variables, whose names are the prefix and an index. */
  kinds: Kind[];
  text(names: string[]): string;
  /** The codes of every solution. */
  solutions: number[][];
}

function variant(kinds: Kind[], text: Variant['text'], admits: (codes: number[]) => boolean): Variant {
  return { kinds, text, solutions: product(kinds.map((kind) => DOMAINS[kind].codes)).filter(admits) };
}

/** The case as a constraint of its own, in each pattern; negated; and as a Boolean that is fixed later. */
export function plainVariants(subject: Case, patterns: Pattern[]): Variant[] {
  const variants = patterns.map((pattern) => {
    const used = subject.kinds.flatMap((_, index) => (pattern.includes(index) ? [index] : []));
    const spread = <T>(list: T[]): T[] => subject.kinds.map((_, index) => list[used.indexOf(index)]);
    return variant(
      used.map((index) => subject.kinds[index]),
      (names) => `constraint ${textOf(subject, pattern, spread(names))};`,
      (codes) => holdsFor(subject, pattern, spread(codes)),
    );
  });
  if (subject.rootOnly) return variants;
  const [distinct] = patternsOf(subject);
  const framed = (wanted: boolean, frame: (text: string, name: string) => string): Variant =>
    variant(
      subject.kinds,
      (names) => frame(textOf(subject, distinct, names), `is_${names[0]}`),
      (codes) => holdsFor(subject, distinct, codes) === wanted,
    );
  return [
    ...variants,
    framed(false, (text) => `constraint not (${text});`),
    // MiniZinc starts to reify these two, and only then learns their truth.
    framed(true, (text, name) => `var bool: ${name} = (${text}); constraint ${name};`),
    framed(false, (text, name) => `var bool: ${name} = (${text}); constraint not ${name};`),
  ];
}

/** The case in these patterns over the same variables, each pattern with a Boolean of its own, which come first. */
export function reifiedVariant(subject: Case, patterns: Pattern[], arrow: '<->' | '->'): Variant {
  const count = patterns.length;
  const solutions = product(subject.kinds.map((kind) => DOMAINS[kind].codes)).flatMap((codes) => {
    const truths = patterns.map((pattern) => Number(holdsFor(subject, pattern, codes)));
    if (arrow === '<->') return [[...truths, ...codes]];
    const chosen = [-1, ...truths.flatMap((truth, index) => (truth ? [index] : []))];
    return chosen.map((one) => [...truths.map((_, index) => Number(index === one)), ...codes]);
  });
  const text = (names: string[]): string => {
    const lines = patterns.map(
      (pattern, index) => `constraint ${names[index]} ${arrow} (${textOf(subject, pattern, names.slice(count))});`,
    );
    // One at a time, or the half-reified ones would have too many solutions together.
    if (arrow === '->' && count > 1) lines.push(`constraint sum([${names.slice(0, count)}]) <= 1;`);
    return lines.join('\n');
  };
  return { kinds: [...patterns.map((): Kind => 'b'), ...subject.kinds], text, solutions };
}
