/** Recognises the shapes of core nodes that get a translation of their own. */
import { isBoolean } from '../check/types.ts';
import type { Comprehension, Condition, Core, Define, Primitive } from '../core/core.ts';
import type { Span } from '../source.ts';

export function isForm<Name extends string>(node: Core, name: Name): node is Primitive & { name: Name } {
  return node.kind === 'primitive' && node.name === name;
}

/** The operands of a chain of standard `/\` or `\/`, or the node alone. The core writes a long chain as one call. */
export function joinedBy(operator: '/\\' | '\\/', node: Core): Core[] {
  const listed = !node.source && isForm(node, operator === '/\\' ? 'forall' : 'exists') ? node.args[0] : undefined;
  const chained = isForm(node, operator) && node.args.length === 2 ? node.args : undefined;
  const parts = listed && !listed.source && isForm(listed, '[]') ? listed.args : chained;
  return parts?.every(({ type }) => isBoolean(type)) ? parts.flatMap((part) => joinedBy(operator, part)) : [node];
}

export const unconfined = (node: Core): Core => (node.kind === 'confine' ? node.value : node);

/** True for a value that is always defined, and cheap to mention again. */
export function isStable(node: Core): boolean {
  if (node.kind === 'project') return isStable(node.subject);
  return isForm(node, '.') ? isStable(node.args[0]) : node.kind === 'name' && node.text !== '_';
}

/** True for the `(generators)(body)` of a call. */
export function isGeneratorCall(node: Core | undefined): node is Comprehension & { source: { form: 'call' } } {
  return node?.kind === 'comprehension' && node.source?.kind === 'comprehension' && node.source.form === 'call';
}

export const lyingIn = (inner: Span, outer: Span): boolean =>
  inner.file === outer.file && inner.start >= outer.start && inner.end <= outer.end;

/** True for a local that is declared without a value. */
export const isFreeLocal = (item: Define | Condition): boolean =>
  item.kind === 'define' && !!item.source && !item.source.value;
