/** Floats. Fixed ones are computed here, and those on variables are left to MiniZinc. */
import { asInt } from '../circuit/linear.ts';
import { and, some } from '../circuit/logic.ts';
import { type Bool, circuitOf, isNode, type Scalar } from '../circuit/node.ts';
import type { Ranges } from '../circuit/ranges.ts';
import { floatText, type Part, text } from '../circuit/text.ts';
import { cannot } from '../failures.ts';
import { type Float, isFloat, Real } from './value.ts';

export const floatPart = (value: Float): Part => (value instanceof Real ? floatText(value.value) : value);

export function asFloat(value: Scalar | Float): Float {
  if (value instanceof Real || (isNode(value) && isFloat(value))) return value;
  const whole = asInt(value);
  return isNode(whole) ? text(whole.circuit, 'float', ['int2float(', whole, ')']) : new Real(whole);
}

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

/** A divisor must not be zero. */
export function floatOperation(operator: string, a: Float, b: Float): Float {
  if (a instanceof Real && b instanceof Real) {
    const result = OPERATIONS[operator](a.value, b.value);
    return Number.isFinite(result) ? new Real(result) : cannot('a float is not finite');
  }
  return text(circuitOf([a, b].filter(isNode)), 'float', ['(', floatPart(a), ` ${operator} `, floatPart(b), ')']);
}

export function floatRelation(operator: '=' | '<' | '<=', a: Float, b: Float): Bool {
  if (a instanceof Real && b instanceof Real) {
    return a.value === b.value ? operator !== '<' : operator !== '=' && a.value < b.value;
  }
  if (a === b) return operator !== '<';
  return text(circuitOf([a, b].filter(isNode)), 'bool', ['(', floatPart(a), ` ${operator} `, floatPart(b), ')']);
}

export function floatChoice(condition: Bool, a: Float, b: Float): Float {
  if (!isNode(condition)) return condition ? a : b;
  if (floatRelation('=', a, b) === true) return a;
  return text(condition.circuit, 'float', [
    '(if ',
    condition,
    ' then ',
    floatPart(a),
    ' else ',
    floatPart(b),
    ' endif)',
  ]);
}

export function floatMember(value: Float, values: Ranges): Bool {
  if (value instanceof Real) return values.has(value.value);
  const { form } = value;
  if (form.op === 'variable' && form.values!.isWithin(values)) return true;
  const ordered = (a: Float, b: Float): Bool =>
    [a, b].some((end) => end instanceof Real && !Number.isFinite(end.value)) || floatRelation('<=', a, b);
  return some(
    values.ranges.map(([low, high]) =>
      low === high
        ? floatRelation('=', value, new Real(low))
        : and(ordered(new Real(low), value), ordered(value, new Real(high))),
    ),
  );
}
