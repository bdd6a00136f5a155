/** The size and the level of a term. */
import type { ConstructorSymbol } from '../../check/symbols.ts';
import { INT, type UnionType, withInst } from '../../check/types.ts';
import { call, type Code, field, list, local, or, plus } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { isRecursive } from '../../sizes.ts';
import { allHold } from '../conditions.ts';
import type { Context } from '../context.ts';
import { define, variantOf } from '../helpers.ts';
import { childSlotsOf, flagsIn, holdsConstructor } from './family.ts';
import { childOf, familyOf } from './layout.ts';

const T = local('t');

export function measureOf(cx: Context, type: UnionType, measure: 'size' | 'level', term: Code): Code {
  const family = familyOf(cx, type.symbol);
  const name = variantOf(cx, type, measure, (name, top) => {
    const isOneOf = (constructors: ConstructorSymbol[]): Code => {
      const own = constructors.filter(({ owner }) => owner === type.symbol);
      return call('bool2int', or(own.map((one) => allHold(holdsConstructor(family, one, flagsIn(field(T, 'head')))))));
    };
    const counts = measure === 'level' || isRecursive(top.translation.analysis.types, type.symbol.name.text);
    const own = counts ? isOneOf(type.symbol.constructors.filter(({ fields }) => fields.length > 0)) : '0';
    const below = childSlotsOf(family, type.symbol).map((slot) => {
      const inner = measureOf(top, { ...type, symbol: slot.domain.union }, measure, childOf(top, type, T, slot));
      return mzn`if @t.head.${slot.name} > 0 then [0, ${inner}][1 + ${isOneOf(slot.usedBy)}] else 0 endif`;
    });
    const body = plus([own, ...(measure === 'size' || below.length < 2 ? below : [call('max', list(below))])]);
    return define(top, { name, parameters: { t: type }, result: withInst(INT, type.variable), body });
  });
  return call(name, term);
}
