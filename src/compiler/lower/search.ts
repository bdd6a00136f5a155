/** The integers on which a search annotation branches, for extended values and terms. */
import { arrayOf, type ExtendedType, type Type, type UnionType, withInst } from '../check/types.ts';
import { binary, call, chain, type Code, field, list, local, number, plus } from '../emit/code.ts';
import { mzn } from '../emit/template.ts';
import { defaultOf } from '../encoding.ts';
import { keysOf, numericKind } from './extended/order.ts';
import { define, helperOf } from './helpers.ts';
import type { Context } from './lowering.ts';
import { cellsOf, familyOf, familyType } from './union/layout.ts';

const CELL = local('cell');

/** The shape comes first: each cell's constructor, in preorder and rising as declared. Then come the fields. */
function termVariables(cx: Context, given: UnionType, terms: Code): Code {
  const type = familyType(cx, given);
  const { flags, fields } = familyOf(cx, type.symbol);
  const name = helperOf(cx, type, 'search', (name, top) => {
    const rank = plus(
      [...flags].map(([constructor, flag]) => {
        const { constructors } = constructor.owner;
        const distance = constructors.indexOf(constructor) - constructors.indexOf(defaultOf(constructors));
        return distance === 1 ? call('bool2int', field(CELL, flag)) : binary(number(distance), '*', field(CELL, flag));
      }),
    );
    const parts = fields.flatMap(({ name, domain }): Code[] => {
      const part = field(CELL, name);
      if (domain.type.kind === 'extended') {
        return numericKind(domain.type) === 'int' ? [keysOf(top, domain.type, list([part]))] : [];
      }
      return ['int', 'bool', 'enum'].includes(domain.type.kind) ? [list([binary(part, '+', '0')])] : [];
    });
    const body = mzn`
      let { any: @cells = [@cell | @t in @terms, @cell in ${cellsOf(top, type, local('t'))}] } in
      [${rank} | @cell in @cells]${parts.length ? mzn` ++ [@x | @cell in @cells, @x in ${chain('++', parts, '[]')}]` : ''}`;
    return define(top, { name, parameters: { terms: arrayOf(type) }, result: 'array[int] of var int', body });
  });
  return call(name, terms);
}

export function searchVariables(cx: Context, type: Type, values: Code): Code {
  const element = withInst(type.kind === 'array' ? type.element : type, true);
  const array = type.kind === 'array' ? call('array1d', values) : list([values]);
  return element.kind === 'union' ? termVariables(cx, element, array) : keysOf(cx, element as ExtendedType, array);
}
