/** Works out, in MiniZinc, where the cells of a term variable lie, and whether its level is allowed. */
import type { UnionSymbol } from '../../check/symbols.ts';
import { type UnionType, unionType } from '../../check/types.ts';
import { call, chain, type Code, conditional, letIn, list, local, plus, quoted, record } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { MAX_CELLS, MAX_LEVEL } from '../../encoding.ts';
import type { Context } from '../context.ts';
import { define, helperOf } from '../helpers.ts';
import { childSlotsOf, type Family, type Slot } from './family.ts';
import { familyOf, familyType } from './layout.ts';

const LEVEL = local('level');

export const isMixed = ({ unions }: Family): boolean => unions.length > 1;
export const typeOfFamily = (cx: Context, family: Family): UnionType =>
  familyType(cx, { ...unionType(family.first), variable: true });

/** The fixed parts of a cell, and in a family of several unions the `kind` that it belongs to. */
export function placeAlias(cx: Context, family: Family): string {
  const parts = ['level', 'size', ...family.children.map(({ name }) => name), ...(isMixed(family) ? ['kind'] : [])];
  const build = (name: string): Code => `type ${name} = record(${parts.map((part) => `int: ${part}`).join(', ')})`;
  return helperOf(cx, typeOfFamily(cx, family), 'place', build);
}

/** The lowest level at which a term of the union can use the slot. */
function lowestUse({ usedBy }: Slot, union: UnionSymbol): number {
  return Math.min(...usedBy.filter(({ owner }) => owner === union).map(({ minLevel }) => minLevel));
}

/** A list may be too long for recursion. */
function placesInRow(union: UnionSymbol, slot: Slot): Code {
  const last = String(lowestUse(slot, union) - 1);
  const place = record([
    ['level', mzn`@level - @i`],
    ['size', mzn`@links - @i + 1`],
    [slot.name, mzn`bool2int(@i < @links)`],
  ]);
  return letIn([mzn`int: @links = max(0, @level - ${last})`], mzn`[${place} | @i in 0..@links]`, '\n');
}

function placesInTree(cx: Context, family: Family, union: UnionSymbol, slots: Slot[], result: string): Code {
  const written = new Map<string, Code>();
  const items = childSlotsOf(family, union)
    .filter((slot) => slots.includes(slot))
    .map((slot) => {
      const lowest = String(lowestUse(slot, union));
      const key = `${lowest} ${slot.domain.union.name.text}`;
      const below = mzn`if @level >= ${lowest} then ${placesOf(cx, family, slot.domain.union, mzn`@level - 1`)} else [] endif`;
      const item = mzn`${result}: ${local(slot.name)} = ${written.get(key) ?? below}`;
      written.set(key, local(slot.name));
      return item;
    });
  const sizes = slots.map((slot) => call('length', local(slot.name)));
  const distances = family.children.map((slot): [string, Code] => {
    const at = slots.indexOf(slot);
    return [slot.name, at < 0 ? '0' : mzn`if ${sizes[at]} > 0 then ${plus(['1', ...sizes.slice(0, at)])} else 0 endif`];
  });
  const kind: [string, Code][] = isMixed(family) ? [['kind', String(family.unions.indexOf(union))]] : [];
  const head = record([['level', LEVEL], ['size', plus(['1', ...sizes])], ...distances, ...kind]);
  return letIn(items, chain('++', [list([head]), ...slots.map((slot) => local(slot.name))], '[]'), '\n');
}

/** The places of a variable's cells, in preorder. */
export function placesOf(cx: Context, family: Family, union: UnionSymbol, level: Code): Code {
  const name = helperOf(
    cx,
    unionType(union),
    'layout',
    (name, top) => {
      const result = `array[int] of ${placeAlias(top, family)}`;
      const slots = childSlotsOf(family, union).filter((slot) => lowestUse(slot, union) < Infinity);
      const row = family.linear && slots.length === 1;
      const body = row ? placesInRow(union, slots[0]) : placesInTree(top, family, union, slots, result);
      return define(top, { name, parameters: { level: 'int' }, result, body });
    },
    family.first.name.text,
  );
  return call(name, level);
}

/**
 * As `countCells` counts, for each union of the family: takes the counts `below` level `low` up to level `high`.
 * They are floats, since the count that is refused may be huge. Halving the range keeps the recursion shallow.
 */
function cellCounts(cx: Context, family: Family): string {
  return helperOf(cx, typeOfFamily(cx, family), 'cell_counts', (name, top) => {
    const from = (level: number, count: Code): Code[] =>
      level < Infinity ? [conditional([[mzn`@low >= ${String(level)}`, count]], '0.0')] : [];
    const counts = family.unions.map((union) => {
      const parts = [
        ...union.constructors.flatMap((one) => (family.flags.has(one) ? from(one.minLevel, '1.0') : [])),
        ...family.fields.flatMap((slot) => from(lowestUse(slot, union), '1.0')),
        ...family.children.flatMap((slot) =>
          from(lowestUse(slot, union), mzn`@below[${String(family.unions.indexOf(slot.domain.union) + 1)}]`),
        ),
      ];
      return mzn`min(1e300, ${chain('+', parts, '0.0', '\n  ')})`;
    });
    const middle = mzn`(@low + @high) div 2`;
    const halves = mzn`${name}(${name}(@below, @low, ${middle}), ${middle} + 1, @high)`;
    const body = conditional([[mzn`@low = @high`, list(counts)]], halves, '\n');
    const result = 'array[int] of float';
    return define(top, { name, parameters: { below: result, low: 'int', high: 'int' }, result, body });
  });
}

/** The parameter `level`, or less where no term of the union is so deep. */
export function reachOf({ maxLevel }: UnionSymbol): Code {
  return maxLevel < Infinity ? mzn`min(@level, ${String(maxLevel)})` : LEVEL;
}

/** The checker refuses a level that it can work out. These assertions catch the rest. */
export function checkedLevel(cx: Context, union: UnionSymbol, level: Code): Code {
  const family = familyOf(cx, union);
  const name = helperOf(cx, unionType(union), 'checked_level', (name, top) => {
    const asked = (text: string): Code =>
      mzn`${quoted(`${union.name.text}(`)} ++ show(@level) ++ ${quoted(`) ${text}`)}`;
    const [lowest, reach] = [String(union.minLevel), reachOf(union)];
    const counts = call(cellCounts(top, family), list(family.unions.map(() => '0.0')), '0', reach);
    const excess = mzn`${asked('needs ')} ++ show_float(1, 0, @cells) ++ " cells, and the limit is ${String(MAX_CELLS)}"`;
    const items = [
      mzn`constraint assert(@level >= ${lowest}, ${asked(`has no terms: the lowest level is ${lowest}`)})`,
      mzn`constraint assert(${reach} <= ${String(MAX_LEVEL)}, ${asked(`is above the highest level, ${MAX_LEVEL}`)})`,
      mzn`float: @cells = ${counts}[${String(family.unions.indexOf(union) + 1)}]`,
      mzn`constraint assert(@cells <= ${String(MAX_CELLS)}, ${excess})`,
    ];
    return define(top, { name, parameters: { level: 'int' }, result: 'int', body: letIn(items, LEVEL, '\n') });
  });
  return call(name, level);
}
