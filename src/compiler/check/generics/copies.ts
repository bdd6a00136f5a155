/** Finds the generic functions that MiniZinc cannot be left with, since they work on generic unions. */
import { descendants } from '../../syntax/index.ts';
import type { Checker } from '../checker.ts';
import { calleeOf, isApplication } from '../facts.ts';
import type { FunctionSymbol } from '../symbols.ts';

/** It goes by names, since no body is checked yet. Each such function is copied for all types at which it is called. */
export function markFunctionsToCopy({ globals }: Checker): void {
  const names = new Set(
    globals.templates.flatMap((union) => [union, ...union.constructors].map(({ name }) => name.text)),
  );
  const mentions = new Map<FunctionSymbol, string[]>();
  for (const symbol of names.size > 0 ? [...globals.functions.values()].flat() : []) {
    const nodes = [...descendants([symbol.item])];
    if (!symbol.item.body || !nodes.some(({ kind }) => kind === 'generic-type')) continue;
    mentions.set(
      symbol,
      nodes.flatMap((node) =>
        node.kind === 'identifier' ? node.name : isApplication(node) ? calleeOf(node).text : [],
      ),
    );
  }
  for (let size = -1; size !== mentions.size;) {
    size = mentions.size;
    for (const [symbol, mentioned] of mentions) {
      if (!mentioned.some((name) => names.has(name))) continue;
      symbol.onlyCopied = true;
      names.add(symbol.name.text);
      mentions.delete(symbol);
    }
  }
}
