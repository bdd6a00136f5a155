/** Folds a collection of extended values from the left: by a redefined operator, or for `min` and `max`. */
import {
  arrayOf,
  BOOL,
  type ExtendedType,
  isVariable,
  nameOfType,
  tupleOf,
  type Type,
  withInst,
} from '../../check/types.ts';
import type { Call, Core, Fold } from '../../core/core.ts';
import { and, call, type Code, conditional, field, letIn, local, or, tuple } from '../../emit/code.ts';
import { wordFor } from '../../emit/names.ts';
import { mzn } from '../../emit/template.ts';
import { allHold, flagTest } from '../conditions.ts';
import { blank, type Context, expression, guarded, inContext, operand, typeOf, typeText } from '../context.ts';
import { precedes } from '../extended/order.ts';
import { undefinedValue, underGuard } from '../guards.ts';
import { define, type Parameters, variantOf } from '../helpers.ts';
import { convert } from '../values/convert.ts';
import { choose } from '../values/select.ts';
import { fixedChoice } from '../workarounds/records.ts';
import { type Elements, elementsOf } from './comprehensions.ts';

const [A, B, XS, GUARD] = ['a', 'b', 'xs', 'guard'].map(local);

interface Folding {
  role: string;
  /** Tells apart folds of one role and result. */
  key: string;
  element: Type;
  result: Type;
  step: (cx: Context, total: Code, next: Code) => Code;
  /** Without one, an empty collection has no result. */
  identity?: (cx: Context) => Code;
}

function filteredStep(cx: Context, { step, element, result }: Folding, total: Code, next: Code): Code {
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
function fold(outer: Context, elements: Elements, spec: Folding): Code {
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

export function translateFold(cx: Context, node: Fold): Code {
  const { callee } = node.step as Call;
  const [result, element] = [typeOf(cx, node), inContext(cx, node.next.type)];
  const { text, file, start } = callee.symbol.name;
  return fold(cx, elementsOf(cx, node.elements, element), {
    role: `fold_${wordFor(text)}`,
    key: `${file} ${start} ${nameOfType(element)} ${cx.translation.effects.assumes(callee)}`,
    element,
    result,
    step: (inner, total, next) => {
      cx.translation.temporaries.set(node.total, total).set(node.next, next);
      return expression(inner, node.step);
    },
    identity: (inner) => expression(inner, node.empty),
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

export function extremum(cx: Context, type: ExtendedType, name: string, operands: Core[]): Code {
  if (operands.length === 2) return better(cx, type, name, operand(cx, operands[0]), operand(cx, operands[1]));
  const step: Folding['step'] = (inner, total, next) => better(inner, type, name, total, next);
  return fold(cx, elementsOf(cx, operands[0], type), {
    role: `${name}_of`,
    key: '',
    element: type,
    result: type,
    step,
  });
}
