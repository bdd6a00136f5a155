/** Keeps the modeller's own text around the parts that are translated. */
import { type Core, partsOf } from '../core/core.ts';
import { type Code, tight } from '../emit/code.ts';
import { splice } from '../emit/splice.ts';
import { childrenOf, type Expr, type Node } from '../syntax/index.ts';
import { type Context, coreOf, expression, unguarded } from './context.ts';
import { lyingIn } from './forms.ts';

/** The node's source, with each child replaced by the code for the part that lies in it. */
export function spliced(node: Core, rewrite: (part: Core) => Code): Code {
  const source = node.source!;
  const parts = partsOf(node)
    .filter(({ span }) => lyingIn(span, source))
    .toSorted((a, b) => a.span.start - b.span.start);
  const children = childrenOf(source);
  // A missing `else` has the span of the whole, and so lies in no child.
  const inside =
    parts.length > children.length ? parts.filter((part) => children.some((one) => lyingIn(part.span, one))) : parts;
  let next = 0;
  return splice(source, (child) => bracketedLike(child, rewrite(inside[next++])));
}

/** The code inside whatever brackets the source has. */
export function bracketedLike(source: Node, code: Code): Code {
  return source.kind === 'parenthesised' ? splice(source, (inner) => bracketedLike(inner, code)) : code;
}

/** A type or an annotation, or any other part of an item that has no rule of its own. */
export function asWritten(cx: Context, node: Node): Code {
  if (node.kind.endsWith('-type')) return splice(node, (child) => asWritten(cx, child));
  return bracketedLike(node, expression(unguarded(cx), coreOf(cx, node as Expr)));
}

export function annotationsOf(cx: Context, annotations: Expr[]): Code {
  return annotations.map((annotation) => [' :: ', tight(asWritten(cx, annotation))]);
}
