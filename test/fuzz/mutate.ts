/** Damages source text. Edits that keep it well formed are the ones that reach the checker and the lowering. */
import type { Random } from '../reference/generate/random.ts';

const TOKEN = /%.*|"(?:[^"\\\n]|\\.)*"|\d+\.\d+|\w+|-->|<->|[-<=>!]=|[-=]>|<-|\.\.|\+\+|::|\/\\|\\\/|\s+|[^]/g;

const words = (text: string): string[] => text.split(' ');

/** Within a family, one token can stand for another. */
const FAMILIES = [
  words('+ - * div mod ++ .. = != < <= > >= /\\ \\/ -> <- <-> xor in subset union diff default ^ / prdf(+) prdf(<)'),
  words('int bool float string ann any 1..0 {}'),
  ['var', 'par', 'opt', 'var opt', 'set of', 'var set of', 'array[int] of', 'array[1..2] of var', ''],
  words('forall exists sum product min max count all_different card length show fix sv eq abs reverse lb dom array1d'),
  words('=> -->'),
  words('satisfy minimize maximize'),
  words('predicate test'),
];

const ATOMS = words('0 -1 40 2147483648 1.5 infinity true "s" _ <> [] {} [||] 1..0 (1,2) (a:1) [1,2] {1,2} null');

const WRAPPERS = [
  ...words('[@] {@} (@,@) (f:@) @[1] @.1 @(1) -@ sv(@) show(@) fix(@) "\\(@)" prdf(abs)(@) [@][..] [@|i~in~1..2]'),
  ...words('@::output if~true~then~@~endif case~@~of~w=>w~endcase case~@~of~_-->true~endcase let{any:w=@}in~w'),
].map((text) => text.replaceAll('~', ' '));

const DEBRIS = [
  ...words('( ) [ ] { } [| |] | , ; : " \' ` \\( /* % $T case of endcase let in if then else endif enum extended type'),
  ...words(
    'include function constraint solve output where record tuple 0x 1e \u00a0 \u201c \u2212 \u2227 \ud83d \0 \r',
  ),
];

const isName = (token: string): boolean => /^[A-Za-z]/.test(token) && !KEYWORDS.has(token);
const isAtom = (token: string): boolean => isName(token) || /^\d/.test(token);
const KEYWORDS = new Set([...DEBRIS, ...FAMILIES.slice(0, 3).flat(), ...words('array set not elseif predicate')]);

type Edit = (tokens: string[], random: Random) => string[];

/** Replaces one of the tokens that `fits`. */
const replacing =
  (fits: (token: string) => boolean, make: (token: string, tokens: string[], random: Random) => string): Edit =>
  (tokens, random) => {
    const at = random.pick(tokens.flatMap((token, place) => (fits(token) ? [place] : [])));
    return at === undefined ? tokens : tokens.with(at, make(tokens[at], tokens, random));
  };

const familyOf = (token: string): string[] | undefined => FAMILIES.find((family) => family.includes(token));

/** Puts what `make` gives in the place of a few tokens. */
const splicing =
  (most: number, make: (tokens: string[], random: Random) => string[]): Edit =>
  (tokens, random) =>
    tokens.toSpliced(random.int(0, tokens.length), random.int(0, most), ...make(tokens, random));

function someRun(tokens: string[], random: Random): string[] {
  const start = random.int(0, tokens.length);
  return tokens.slice(start, start + random.int(1, 20));
}

const droppingItem: Edit = (tokens, random) => {
  const items = tokens.join('').split(/(?<=;\n)/);
  return items.toSpliced(random.int(0, items.length - 1), 1, ...random.several(0, 1, () => random.pick(items)));
};

const EDITS: [number, Edit][] = [
  [6, replacing(isAtom, (_, tokens, random) => random.pick(tokens.filter(isAtom)))],
  [3, replacing(isAtom, (_token, _tokens, random) => random.pick(ATOMS))],
  [5, replacing(isAtom, (token, _, random) => random.pick(WRAPPERS).replaceAll('@', token))],
  [
    6,
    replacing(
      (token) => !!familyOf(token),
      (token, _, random) => random.pick(familyOf(token)!),
    ),
  ],
  [1, droppingItem],
  [1, splicing(1, (_, random) => [random.pick(DEBRIS)])],
  [1, splicing(8, () => [])],
  [1, splicing(4, someRun)],
  [0.3, (tokens, random) => tokens.slice(0, random.int(0, tokens.length))],
];

export function mutate(text: string, random: Random): string {
  let mutated = text;
  for (let edits = random.pick([1, 1, 1, 2, 3]); edits > 0; edits--) {
    mutated = random
      .weighted(EDITS)(mutated.match(TOKEN) ?? [], random)
      .join('');
  }
  return mutated;
}
