/** The variables of a term, for a search to label. */
import type { Domain, UnionSymbol } from '../../check/symbols.ts';
import { arrayOf, type Type, type UnionType, withInst } from '../../check/types.ts';
import { binary, call, chain, type Code, field, list, local, number } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { defaultOf } from '../../encoding.ts';
import type { Context } from '../context.ts';
import { asNumber, keysOf, numericKind, rankOf } from '../extended/order.ts';
import { define, helperOf } from '../helpers.ts';
import { cellAlias, cellsOf, familyOf, familyType } from './layout.ts';

const CELL = local('cell');

/** The shape comes first: each cell's constructor, in preorder and rising as declared. Then come the fields. */
export function termVariables(cx: Context, given: UnionType, terms: Code): Code {
  const type = familyType(cx, given);
  const { flags, fields } = familyOf(cx, type.symbol);
  const name = helperOf(cx, type, 'search', (name, top) => {
    const ranks = [...flags].map(([constructor, flag]): [Code, Code] => {
      const { constructors } = constructor.owner;
      return [
        field(CELL, flag),
        number(constructors.indexOf(constructor) - constructors.indexOf(defaultOf(constructors))),
      ];
    });
    const rank = rankOf(top, ranks);
    const parts = fields.flatMap(({ name, domain }): Code[] => {
      const part = field(CELL, name);
      if (domain.type.kind === 'extended') {
        return numericKind(domain.type) === 'int' ? [keysOf(top, domain.type, list([part]))] : [];
      }
      return ['int', 'bool', 'enum'].includes(domain.type.kind)
        ? [list([binary(asNumber(domain.type, part), '+', '0')])]
        : [];
    });
    const body = mzn`
      let { array[int] of ${cellAlias(top, type)}: @cells = [@cell | @t in @terms, @cell in ${cellsOf(top, type, local('t'))}] } in
      [${rank} | @cell in @cells]${parts.length ? mzn` ++ [@x | @cell in @cells, @x in ${chain('++', parts, '[]')}]` : ''}`;
    return define(top, { name, parameters: { terms: arrayOf(type) }, result: 'array[int] of var int', body });
  });
  return call(name, terms);
}

/** An array of a term's cells, with the flags and the fields that `cell` has when it ranges over them. */
export function cellsInTerm(
  cx: Context,
  type: UnionType,
  term: Code,
  cell: Code,
): { cells: Code; flags: Code[]; fields: [Type, Code][] } {
  const { flags, fields } = familyOf(cx, type.symbol);
  return {
    cells: cellsOf(cx, type, term),
    flags: [...flags.values()].map((flag) => field(cell, flag)),
    fields: fields.map(({ name, domain }) => [withInst(domain.type, true), field(cell, name)]),
  };
}

/** The domains of all the fields that a term may hold at any depth, other than terms. */
export function fieldDomains(cx: Context, union: UnionSymbol): Domain[] {
  return familyOf(cx, union).fields.map(({ domain }) => domain);
}
