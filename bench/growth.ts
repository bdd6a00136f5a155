/** Models that grow in one way each, to see whether the cost grows faster than they do. */
import type { ModelTask } from './measure.ts';

type Growing = (size: number) => Pick<ModelTask, 'text' | 'data' | 'json'>;

const upTo = <T>(size: number, make: (at: number) => T): T[] => Array.from({ length: size }, (_, at) => make(at));

function balanced(nodes: number): string {
  if (nodes === 0) return 'nil';
  const left = nodes >> 1;
  return `node(${balanced(left)}, ${(nodes * 7) % 10}, ${balanced(nodes - left - 1)})`;
}

/** Each with the smaller of its two sizes. */
export const GROWING: Record<string, [size: number, model: Growing]> = {
  Summands: [
    500,
    (size) => ({
      text: `extended load = (0..99) ++ [over];
        function var load: '+'(var load: a, var load: b) =
          if sv([a, b]) /\\ a prdf(+) b <= 99 then a prdf(+) b else over endif;
        array[1..${size}] of var load: part; constraint sum(part) = over;`,
      data: '',
    }),
  ],
  Constants: [
    2000,
    (size) => ({
      text: `extended code = (0..3) ++ [${upTo(size, (at) => `c${at}`)}]; var code: a; var code: b; constraint c5 < a /\\ a < b;`,
      data: '',
    }),
  ],
  'Array length': [
    2000,
    (size) => ({
      text: `extended mark = (0..9) ++ [none]; int: n; array[1..n] of var mark: row;
        constraint forall(i in 2..n)(row[i - 1] != row[i]);`,
      data: `n = ${size};`,
    }),
  ],
  'JSON data': [
    20_000,
    (size) => ({
      text: `extended reading = (0..9999) ++ [lost]; array[int] of reading: log;
        var int: gaps; constraint gaps = count(r in log)(r = lost);`,
      data: '',
      json: JSON.stringify({ log: upTo(size, (at) => (at % 7 === 0 ? { e: 'lost' } : at % 10_000)) }),
    }),
  ],
  'Fixed term': [
    4000,
    (size) => ({
      text: `enum tree = { nil, node(tree, 0..9, tree) }; tree: given;
        function var int: copies(var tree: t, var int: k) =
          case t of nil => 0, node(l, own, r) => copies(l, k) + (own = k) + copies(r, k) endcase;
        var 0..9: k; solve maximize copies(given, k);`,
      data: `given = ${balanced(size)};`,
    }),
  ],
};
