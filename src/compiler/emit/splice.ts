/** Rewrites a node by copying its own text and replacing its children, so that layout and comments survive. */
import { ATOM, bindingOf, block, CLOSED, type Code, copy, LET, operation, tight } from './code.ts';
import type { Span } from '../source.ts';
import { childrenOf, type Node } from '../syntax/index.ts';
import { BACKQUOTED, MEMBERSHIP, NEGATION, precedenceOf, RANGE } from '../syntax/operators.ts';

function bindingOfNode(node: Node): number {
  switch (node.kind) {
    case 'binary':
      return precedenceOf(node.operator.text) || BACKQUOTED;
    case 'unary':
      return NEGATION;
    case 'range':
      return RANGE;
    case 'is':
      return MEMBERSHIP;
    case 'let':
      return LET;
    case 'if':
    case 'annotated':
      return CLOSED;
    case 'literal':
      return node.type === 'int' || node.type === 'float' ? NEGATION : ATOM;
    default:
      return ATOM;
  }
}

/** How tightly a child must bind to need no brackets. */
function demandOn(parent: Node, child: Node): number {
  if (parent.kind === 'index') return child === parent.target ? ATOM : LET;
  if (parent.kind === 'field' || parent.kind === 'annotated') return ATOM;
  if (parent.kind === 'binary' || parent.kind === 'unary' || parent.kind === 'range') return bindingOfNode(parent) + 1;
  const annotates = 'annotations' in parent && parent.annotations.some((annotation) => annotation === child);
  return annotates ? ATOM : parent.kind === 'domain-type' ? RANGE : LET;
}

/** The text of `whole`, with the given parts, in order, replaced. */
export function replaced(whole: Span, parts: [Span, Code][]): Code {
  const pieces: Code[] = [];
  let start = whole.start;
  for (const [span, code] of parts) {
    pieces.push(copy({ file: whole.file, start, end: span.start }), block(code));
    start = span.end;
  }
  return [pieces, copy({ file: whole.file, start, end: whole.end })];
}

export function splice(node: Node, rewrite: (child: Node) => Code): Code {
  const parts = childrenOf(node).map((child): [Span, Code] => {
    const code = rewrite(child);
    return [child, bindingOf(code) < bindingOfNode(child) ? tight(code, demandOn(node, child)) : code];
  });
  return operation(bindingOfNode(node), replaced(node, parts));
}
