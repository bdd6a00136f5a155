/** Keeps code harmless where its guard fails: it then has some value, and constrains nothing. */
import { isBoolean, isVariable, type Type, withInst } from '../check/types.ts';
import { and, CLOSED, type Code, implies, letIn, not, operation } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { allHold, negation } from './conditions.ts';
import { blank, type Context, fresh, typeText } from './context.ts';
import { binding } from './types.ts';
import { asDistinct, fixedChoice, withEnumIndices } from './workarounds/records.ts';

export function underGuard({ guard }: Context, condition: Code): Code {
  return condition === 'false' && guard.length > 0 ? negation(guard).code : implies(allHold(guard), condition);
}

/** A record that has a variable keeps its parameters. */
const asVariableType = (type: Type): Type => (isVariable(type) ? type : withInst(type, true));

/** A `let` that constrains variables. MiniZinc would evaluate it as a parameter if its body were one. */
export function variableLet(cx: Context, items: Code[], body: Code, type: Type): Code {
  const result = fresh(cx, 'outcome');
  return letIn(
    [...items, mzn`${typeText(cx, asVariableType(type))}: ${result} = ${body}`],
    withEnumIndices(cx, type, result),
  );
}

/** What stands for an expression that has no value: under a guard, some value and the demand that the guard fails. */
export function undefinedValue(cx: Context, type: Type): Code {
  const failure = underGuard(cx, 'false');
  if (isBoolean(type)) return failure;
  return variableLet(cx, [['constraint ', failure]], asDistinct(cx, asVariableType(type), blank(cx, type)), type);
}

/** A parameter that tells whether a parameter expression has a value. */
export function isDefined(cx: Context, type: Type, code: Code): Code {
  const attempt = (value: Code): Code => letIn([binding(cx, type, fresh(cx, 'attempt'), value)], 'true');
  const quietly = (value: Code): Code => operation(CLOSED, mzn`(${value}) :: maybe_partial`);
  // MiniZinc leaves a comprehension's annotations without a type, and may then refuse them.
  return type.kind === 'array' || type.kind === 'set' ? quietly(attempt(code)) : attempt(quietly(code));
}

/** Evaluates `code` only where the parameter conditions hold; elsewhere it has no value. */
export function undefinedUnless(cx: Context, conditions: Code[], code: Code, type: Type): Code {
  if (conditions.length === 0) return code;
  return fixedChoice(asVariableType(type), [[not(and(conditions)), undefinedValue(cx, type)]], code);
}
