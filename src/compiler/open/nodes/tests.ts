/** Reads a Boolean as tests. Those that are flags let flattening skip a branch, which is what ends a recursion. */
import type { ExtendedType } from '../../check/types.ts';
import type { Core } from '../../core/core.ts';
import { binary, field } from '../../emit/code.ts';
import { flagTest, negation, type Test } from '../conditions.ts';
import { condition, type Context, expression, unguarded, varies } from '../context.ts';
import { flagOf, flagsOf, isOverBooleans } from '../extended/values.ts';
import { isForm, isStable, joinedBy } from '../forms.ts';
import { hasConstructor } from '../terms/terms.ts';

function isNoConstant(cx: Context, subject: Core): Test[] {
  const code = expression(cx, subject);
  return flagsOf((subject.type as ExtendedType).symbol).map((flag) =>
    flagTest(field(code, flag), varies(cx, subject), false),
  );
}

/** An extended value's equality with a literal or an enum member. */
function equalsStandard(cx: Context, [subject, other]: Core[]): Test[] | undefined {
  const value = other.kind === 'convert' ? other.value : undefined;
  const written = value?.kind === 'literal' || (value?.kind === 'name' && value.symbol?.kind === 'member');
  if (subject.type.kind !== 'extended' || !isStable(subject) || !written) return undefined;
  const [standard, variable] = [field(expression(cx, subject), 'value'), varies(cx, subject)];
  if (value.kind === 'literal' && isOverBooleans(subject.type.symbol)) {
    return [...(value.value ? [] : isNoConstant(cx, subject)), flagTest(standard, variable, !!value.value)];
  }
  return [...isNoConstant(cx, subject), { code: binary(standard, '=', expression(cx, value)), variable }];
}

export function testsOfConstructor(cx: Context, { subject, symbol }: Core & { kind: 'test' }): Test[] {
  const [code, variable] = [expression(unguarded(cx), subject), varies(cx, subject)];
  if (symbol.kind === 'constructor') return hasConstructor(cx, symbol, code, variable);
  return [flagTest(field(code, flagOf((subject.type as ExtendedType).symbol, symbol)), variable)];
}

/** All of them hold exactly when the node does. */
export function testsOf(outer: Context, node: Core): Test[] {
  const cx = unguarded(outer);
  const conjuncts = joinedBy('/\\', node);
  if (conjuncts.length > 1) return conjuncts.flatMap((part) => testsOf(cx, part));
  if (node.kind === 'test') return testsOfConstructor(cx, node);
  if (isForm(node, 'not')) return [negation(testsOf(cx, node.args[0]))];
  if (node.kind === 'builtin' && node.name === 'is-standard' && isStable(node.args[0]))
    return isNoConstant(cx, node.args[0]);
  const known = node.kind === 'builtin' && node.name === 'equal' ? equalsStandard(cx, node.args) : undefined;
  if (known) return known;
  const [code, variable] = [condition(cx, node), varies(cx, node)];
  return [isStable(node) ? flagTest(code, variable) : { code, variable }];
}
