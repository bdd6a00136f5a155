/** Finds the undefined locals that stand where there is no solver: in an output item, or in what it calls. */
import { problems } from '../diagnostics/catalogue.ts';
import { type Core, type CoreFunction, type Define, type Let, partsOf } from './core.ts';
import type { Elaborator } from './scope.ts';

/** The node and all inside it, parents first, but for what lies in domains and in called functions. */
export function* within(root: Core): Generator<Core> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const part of partsOf(node).toReversed()) pending.push(part);
  }
}

/** The undefined local of an extended type that a `let` returns, if it has that form. Its value can be sought by trial. */
export function resultLocal(node: Let): Define | undefined {
  let { body } = node;
  while (body.kind === 'let' || body.kind === 'convert') body = body.kind === 'let' ? body.body : body.value;
  const symbol = body.kind === 'name' && body.type.kind === 'extended' ? body.symbol : undefined;
  const item = node.items.find((one): one is Define => one.kind === 'define' && one.binding === symbol);
  return item?.value.kind === 'fresh' ? item : undefined;
}

export function checkEvaluable(elaborator: Elaborator, roots: Core[]): void {
  const [pending, entered] = [[...roots], new Set<CoreFunction>()];
  for (const root of pending) {
    for (const node of within(root)) {
      if (node.kind === 'call' && !node.callee.plain && !entered.has(node.callee)) {
        entered.add(node.callee);
        pending.push(...[node.callee.body() ?? []].flat());
      }
      if (node.kind === 'fresh' && elaborator.analysis.program.textOf(node.span) === '_')
        elaborator.report(node.span, problems.notEvaluable('_'));
      for (const item of node.kind === 'let' ? node.items : []) {
        if (item.kind !== 'define' || !item.source || item.source.value || item === resultLocal(node as Let)) continue;
        elaborator.report(item.source.name, problems.notEvaluable(item.source.name.text));
      }
    }
  }
}
