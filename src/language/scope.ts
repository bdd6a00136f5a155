/** What surrounds a place in the tree. */
import type { Analysis } from '../compiler/check/check.ts';
import type { VariableSymbol } from '../compiler/check/symbols.ts';
import { namesInPattern } from '../compiler/syntax/children.ts';
import { childrenOf, type Name, type Node } from '../compiler/syntax/index.ts';
import { touches } from './text.ts';

/** The nodes that hold a place, outermost first. */
export function pathTo(roots: readonly Node[], offset: number): Node[] {
  const path: Node[] = [];
  const within = (nodes: readonly Node[]): Node | undefined => nodes.find((node) => touches(node, offset));
  for (let node = within(roots); node; node = within(childrenOf(node))) path.push(node);
  return path;
}

/** The names that a node binds for the part of it where `offset` lies. */
function boundBy(node: Node, offset: number): (Name | undefined)[] {
  switch (node.kind) {
    case 'function':
      return [...node.parameters.filter(({ end }) => end < offset).map(({ name }) => name), node.capturedAnnotations];
    case 'let':
      return node.items.map((item) => (item.kind === 'declaration' && item.end < offset ? item.name : undefined));
    case 'comprehension': {
      const inBody = touches(node.body, offset) || (node.index && touches(node.index, offset));
      return node.generators.filter(({ source }) => inBody || source.end < offset).flatMap(({ names }) => names);
    }
    case 'case':
      return node.branches.flatMap(({ pattern, guard, body }) =>
        touches(body, offset) || (guard && touches(guard, offset)) ? namesInPattern(pattern) : [],
      );
    case 'array-type':
      return touches(node.element, offset) ? node.indices.map(({ binder }) => binder) : [];
    default:
      return [];
  }
}

/** The local names in scope, innermost first. */
export function localsAt({ facts }: Analysis, path: Node[], offset: number): VariableSymbol[] {
  const symbols = path.flatMap((node) => boundBy(node, offset)).map((name) => name && facts.symbols.get(name));
  return symbols
    .filter((symbol) => symbol?.kind === 'variable')
    .filter(({ name }) => name.text !== '_')
    .toReversed();
}
