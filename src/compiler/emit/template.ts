import { block, type Code, local } from './code.ts';

/**
 * MiniZinc text with holes. Backslashes are literal, `@x` is the local name `x`, and a template that starts with a
 * line break loses that break and its indentation. The result counts as an atom: see `operation`.
 */
export function mzn(strings: TemplateStringsArray, ...holes: Code[]): Code {
  const margin = /^\n */.exec(strings.raw[0])?.[0];
  return strings.raw.map((raw, at) => {
    let text = margin ? raw.replaceAll(margin, '\n') : raw;
    if (margin && at === 0) text = text.slice(1);
    const pieces = text.split(/@(\w+)/).map((piece, index) => (index % 2 ? local(piece) : piece));
    return at < holes.length ? [pieces, block(holes[at])] : pieces;
  });
}
