/** Folds a collection of extended values from the left: by a redefined operator, or for `min` and `max`. */
import { type Application, operandsOf, type Resolution } from '../check/facts.ts';
import { arrayOf, BOOL, type ExtendedType, INT, isVariable, tupleOf, type Type, withInst } from '../check/types.ts';
import { and, call, type Code, conditional, field, letIn, local, or, tuple } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import type { Expr } from '../syntax/index.ts';
import { blank } from './blank.ts';
import { type Elements, elementsOf } from './comprehensions.ts';
import { convert } from './convert.ts';
import { lowerOperand } from './expressions.ts';
import { precedes } from './extended/order.ts';
import { callFunction } from './functions.ts';
import { allHold, flagTest, undefinedValue, underGuard } from './guards.ts';
import { define, type Parameters, variantOf } from './helpers.ts';
import { type Context, guarded, inContext, typeOf } from './lowering.ts';
import { wordFor } from '../emit/names.ts';
import { fixedChoice } from './records.ts';
import { choose } from './select.ts';
import { typeText } from './types.ts';

const [A, B, XS, GUARD] = ['a', 'b', 'xs', 'guard'].map(local);

interface Fold {
  role: string;
  /** Tells apart folds of one role and result. */
  key: string;
  element: Type;
  result: Type;
  step: (cx: Context, total: Code, next: Code) => Code;
  /** Without one, an empty collection has no result. */
  identity?: (cx: Context) => Code;
}

function filteredStep(cx: Context, { step, element, result }: Fold, total: Code, next: Code): Code {
  const [both, some] = [local('both'), local('some')];
  const combined = step(guarded(cx, [flagTest(both)]), field(total, '2'), field(next, '2'));
  const single = choose(
    cx,
    result,
    field(total, '1'),
    field(total, '2'),
    convert(cx, field(next, '2'), element, result),
  );
  const presences = [field(total, '1'), field(next, '1')];
  const items = [mzn`var bool: @both = ${and(presences)}`, mzn`var bool: @some = ${or(presences)}`];
  return letIn(items, tuple([some, choose(cx, result, both, combined, single)]));
}

/** The range is halved at each call, which keeps the order of the steps and makes the recursion shallow. */
function fold(outer: Context, elements: Elements, spec: Fold): Code {
  const { element, result, identity } = spec;
  const filtered = !!elements.present;
  const withGuard = outer.guard.length > 0;
  const guard: Parameters = withGuard ? { guard: 'var bool' } : {};
  const passed = withGuard ? [GUARD] : [];
  const inside = (top: Context): Context => ({ ...top, fixed: outer.fixed, guard: withGuard ? [flagTest(GUARD)] : [] });
  const key = `${spec.key} ${filtered} ${withGuard} ${outer.fixed}`;
  const total = filtered ? tupleOf([withInst(BOOL, true), result]) : result;

  const range = variantOf(
    outer,
    result,
    `${spec.role}_from`,
    (name, top) => {
      const cx = inside(top);
      const next = mzn`@xs[@low]`;
      const halves = call(
        name,
        call(name, A, XS, mzn`@low`, mzn`(@low + @high) div 2`, ...passed),
        XS,
        mzn`(@low + @high) div 2 + 1`,
        mzn`@high`,
        ...passed,
      );
      const one = filtered ? filteredStep(cx, spec, A, next) : spec.step(cx, A, next);
      const body = fixedChoice(
        total,
        [
          [mzn`@low > @high`, A],
          [mzn`@low = @high`, one],
        ],
        halves,
        '\n',
      );
      const parameters = { a: total, xs: arrayOf(elements.entry), low: 'int', high: 'int', ...guard };
      return define(top, { name, parameters, result: total, body });
    },
    key,
  );

  const whole = variantOf(
    outer,
    result,
    spec.role,
    (name, top) => {
      const cx = inside(top);
      const over = (start: Code, low: string): Code =>
        call(range, start, mzn`array1d(@xs)`, low, mzn`length(@xs)`, ...passed);
      let body: Code;
      if (filtered) {
        const all = mzn`${typeText(cx, total)}: @all = ${over(tuple(['false', blank(cx, result)]), '1')}`;
        body = identity
          ? letIn([all], choose(cx, result, mzn`@all.1`, mzn`@all.2`, identity(cx)), '\n')
          : letIn([all, ['constraint ', underGuard(cx, mzn`@all.1`)]], mzn`@all.2`, '\n');
      } else {
        const failure = isVariable(result)
          ? undefinedValue(cx, result)
          : letIn(['constraint false'], blank(cx, result));
        const first = convert(cx, mzn`array1d(@xs)[1]`, element, result);
        body = conditional([[mzn`length(@xs) > 0`, over(first, '2')]], identity?.(cx) ?? failure, '\n');
      }
      return define(top, { name, parameters: { xs: arrayOf(elements.entry, 0), ...guard }, result, body });
    },
    key,
  );
  return call(whole, elements.code, ...(withGuard ? [allHold(outer.guard)] : []));
}

export function lowerFold(cx: Context, node: Application, resolution: Resolution & { kind: 'fold' }): Code {
  const { operator, identity, operand } = resolution;
  const result = typeOf(cx, node);
  const element = withInst(operand, isVariable(result));
  const [first, second] = operator.parameters.map(({ type }) => inContext(cx, type));
  return fold(cx, elementsOf(cx, operandsOf(node)[0], element), {
    role: `fold_${wordFor(operator.name.text)}`,
    key: `${operator.name.file} ${operator.name.start} ${(element as ExtendedType).symbol.name.text}`,
    element,
    result,
    step: (inner, total, next) => {
      const args = [convert(inner, total, result, first), convert(inner, next, element, second)];
      return callFunction(inner, operator, args, result);
    },
    identity: (inner) => convert(inner, identity, /\d/.test(identity) ? INT : BOOL, result),
  });
}

function better(cx: Context, type: ExtendedType, role: string, first: Code, second: Code): Code {
  const name = variantOf(cx, type, role, (name, top) => {
    const test = role === 'min' ? precedes(top, type, false, A, B) : precedes(top, type, false, B, A);
    const body = type.variable ? choose(top, type, test, A, B) : conditional([[test, A]], B);
    return define(top, { name, parameters: { a: type, b: type }, result: type, body });
  });
  return call(name, first, second);
}

export function lowerExtremum(cx: Context, type: ExtendedType, name: string, operands: Expr[]): Code {
  if (operands.length === 2)
    return better(cx, type, name, lowerOperand(cx, operands[0]), lowerOperand(cx, operands[1]));
  const step: Fold['step'] = (inner, total, next) => better(inner, type, name, total, next);
  return fold(cx, elementsOf(cx, operands[0], type), {
    role: `${name}_of`,
    key: '',
    element: type,
    result: type,
    step,
  });
}
