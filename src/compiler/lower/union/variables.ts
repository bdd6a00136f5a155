/** Makes term variables: a fixed layout for the level, new cells, and the constraints that keep unused ones blank. */
import { integerValue } from '../../check/constants.ts';
import { domainWithInst } from '../../check/domains.ts';
import type { ConstructorSymbol, UnionSymbol } from '../../check/symbols.ts';
import { isRich, unionType, type UnionType, withInst } from '../../check/types.ts';
import {
  and,
  binary,
  call,
  chain,
  type Code,
  conditional,
  field,
  implies,
  letIn,
  list,
  local,
  not,
  or,
  plus,
  quoted,
  record,
} from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { defaultOf, MAX_CELLS, MAX_LEVEL } from '../../encoding.ts';
import type { Expr } from '../../syntax/index.ts';
import { restOf } from '../blank.ts';
import { newValue } from '../domains.ts';
import { equal } from '../equality.ts';
import { atMostOne, mayBeEmpty } from '../extended/values.ts';
import { define, helperOf } from '../helpers.ts';
import type { Context } from '../lowering.ts';
import { boundOf, domainText } from '../types.ts';
import { childSlotsOf, type Family, type Flags, flagsIn, type Slot } from './family.ts';
import { cellAlias, cellRecord, familyOf, familyType, termOfCells } from './layout.ts';

const [CELL, PLACE, LEVEL] = ['cell', 'place', 'level'].map(local);
const NEW = ['no_cse', 'promise_total'];

const isMixed = ({ unions }: Family): boolean => unions.length > 1;
const typeOfFamily = (cx: Context, family: Family): UnionType =>
  familyType(cx, { ...unionType(family.unions[0]), variable: true });

/** The fixed parts of a cell, and in a family of several unions the `kind` that it belongs to. */
function placeAlias(cx: Context, family: Family): string {
  const parts = ['level', 'size', ...family.children.map(({ name }) => name), ...(isMixed(family) ? ['kind'] : [])];
  const build = (name: string): Code => `type ${name} = record(${parts.map((part) => `int: ${part}`).join(', ')})`;
  return helperOf(cx, typeOfFamily(cx, family), 'place', build);
}

/** The lowest level at which a term of the union can use the slot. */
function lowestUse({ usedBy }: Slot, union: UnionSymbol): number {
  return Math.min(...usedBy.filter(({ owner }) => owner === union).map(({ minLevel }) => minLevel));
}

function layoutOf(cx: Context, union: UnionSymbol, level: Code): Code {
  const family = familyOf(cx, union);
  const name = helperOf(cx, unionType(union), 'layout', (name, top) => {
    const result = `array[int] of ${placeAlias(top, family)}`;
    const slots = childSlotsOf(family, union).filter((slot) => lowestUse(slot, union) < Infinity);
    const items = slots.map((slot) => {
      const below = layoutOf(top, slot.domain.union, mzn`@level - 1`);
      return mzn`${result}: ${local(slot.name)} = if @level >= ${String(lowestUse(slot, union))} then ${below} else [] endif`;
    });
    const sizes = slots.map((slot) => call('length', local(slot.name)));
    const distances = family.children.map((slot): [string, Code] => {
      const at = slots.indexOf(slot);
      return [
        slot.name,
        at < 0 ? '0' : mzn`if ${sizes[at]} > 0 then ${plus(['1', ...sizes.slice(0, at)])} else 0 endif`,
      ];
    });
    const kind: [string, Code][] = isMixed(family) ? [['kind', String(family.unions.indexOf(union))]] : [];
    const root = record([['level', LEVEL], ['size', plus(['1', ...sizes])], ...distances, ...kind]);
    const body = letIn(items, chain('++', [list([root]), ...slots.map((slot) => local(slot.name))], '[]'), '\n');
    return define(top, { name, parameters: { level: 'int' }, result, annotations: ['cache_result'], body });
  });
  return call(name, level);
}

/** As `countCells` counts. A float, since the count that is refused may be huge. */
function cellCount(cx: Context, union: UnionSymbol): string {
  const family = familyOf(cx, union);
  return helperOf(cx, unionType(union), 'cell_count', (name, top) => {
    const from = (level: number, count: Code): Code[] =>
      level < Infinity ? [conditional([[mzn`@level >= ${String(level)}`, count]], '0.0')] : [];
    const counts = [
      ...union.constructors.flatMap((one) => (family.flags.has(one) ? from(one.minLevel, '1.0') : [])),
      ...family.fields.flatMap((slot) => from(lowestUse(slot, union), '1.0')),
      ...family.children.flatMap((slot) =>
        from(lowestUse(slot, union), mzn`${cellCount(top, slot.domain.union)}(@level - 1)`),
      ),
    ];
    const body = mzn`min(1e300, ${chain('+', counts, '0.0', '\n  ')})`;
    return define(top, { name, parameters: { level: 'int' }, result: 'float', annotations: ['cache_result'], body });
  });
}

function isOfKind(family: Family, union: UnionSymbol, place: Code): Code {
  return isMixed(family) ? binary(field(place, 'kind'), '=', String(family.unions.indexOf(union))) : 'true';
}

/** Whether a cell holds one of these constructors. */
function holdsOneOf(family: Family, constructors: ConstructorSymbol[], flags: Flags, place: Code): Code {
  const unions = family.unions.map((union) => {
    const held = union.constructors.filter((one) => constructors.includes(one));
    const flagOf = (one: ConstructorSymbol): Code => flags(family.flags.get(one)!);
    if (!held.includes(defaultOf(union.constructors))) return or(held.map(flagOf));
    const others = union.constructors.filter((one) => !held.includes(one));
    return and([isOfKind(family, union, place), ...others.map((one) => not(flagOf(one)))]);
  });
  return or(unions);
}

function fieldItems(cx: Context, family: Family, slot: Slot): Code[] {
  const domain = domainWithInst(slot.domain, true);
  const name = local(slot.name);
  const used = holdsOneOf(family, slot.usedBy, local, PLACE);
  const pinned: Code[] =
    used === 'true' ? [] : [['constraint ', or([used, equal(cx, domain.type, name, restOf(cx, domain))])]];
  if (isRich(domain.type)) return [mzn`any: ${name} = ${newValue(cx, domain)}`, ...pinned];
  if (domain.kind !== 'scalar' || !mayBeEmpty(cx, domain))
    return [[domainText(cx, domain, true), ': ', name], ...pinned];
  const values = boundOf(cx, domain.within!);
  return [
    mzn`var (${binary(values, 'union', ['{', restOf(cx, domain), '}'])}): ${name}`,
    ['constraint ', implies(binary(values, '=', '{}'), not(used))],
    ...pinned,
  ];
}

function newCell(cx: Context, family: Family, place: Code): Code {
  const type = typeOfFamily(cx, family);
  const name = helperOf(cx, type, 'new_cell', (name, top) => {
    const fitting = [...family.flags].map(([{ owner, minLevel }, flag]) => {
      const deep = minLevel === Infinity ? 'false' : binary(field(PLACE, 'level'), '>=', String(minLevel));
      const fits = and([isOfKind(family, owner, PLACE), minLevel > owner.minLevel ? deep : 'true']);
      return or([fits, not(local(flag))]);
    });
    const exclusive = family.unions.flatMap(({ constructors }) =>
      atMostOne(constructors.flatMap((one) => family.flags.get(one) ?? []).map(local)),
    );
    const items = [
      ...[...family.flags.values()].map((flag): Code => ['var bool: ', local(flag)]),
      ...[...fitting, ...exclusive].filter((check) => check !== 'true').map((check): Code => ['constraint ', check]),
      ...family.fields.flatMap((slot) => fieldItems(top, family, slot)),
    ];
    const parts = Object.fromEntries([
      ...['level', 'size', ...family.children.map((slot) => slot.name)].map((part) => [part, field(PLACE, part)]),
      ...[...family.flags.values(), ...family.fields.map((slot) => slot.name)].map((part) => [part, local(part)]),
    ]);
    const body = letIn(items, cellRecord(top, family, parts), '\n');
    const parameters = { place: placeAlias(top, family) };
    return define(top, { name, parameters, result: cellAlias(top, type), annotations: NEW, body });
  });
  return call(name, place);
}

/** Keeps a cell blank unless it is `used`. The fields of the other constructors follow from their flags. */
function blankUnless(cx: Context, family: Family, used: Code, cell: Code): Code {
  const type = typeOfFamily(cx, family);
  const name = helperOf(cx, type, 'blank_unless', (name, top) => {
    const fields = family.fields.filter(({ usedBy }) => usedBy.some((one) => !family.flags.has(one)));
    const parts = [
      ...[...family.flags.values()].map((flag) => not(field(CELL, flag))),
      ...fields.map(({ name, domain }) =>
        equal(top, withInst(domain.type, true), field(CELL, name), restOf(top, domain)),
      ),
    ];
    const body = and(parts.map((part) => or([local('used'), part])));
    return define(top, {
      name,
      parameters: { used: 'var bool', cell: cellAlias(top, type) },
      result: 'var bool',
      body,
    });
  });
  return call(name, used, cell);
}

function newCells(cx: Context, family: Family, places: Code): Code {
  const type = typeOfFamily(cx, family);
  const name = helperOf(cx, type, 'new_cells', (name, top) => {
    const result = `array[int] of ${cellAlias(top, type)}`;
    const place = mzn`@places[@i]`;
    // A blank cell has no flag set, so it uses no child, unless a default constructor has children.
    const chained = family.children.some(({ usedBy }) => usedBy.some((one) => !family.flags.has(one)));
    const links = family.children.map(({ name, usedBy }) => {
      const child = mzn`@i + ${place}.${name}`;
      const used = holdsOneOf(family, usedBy, flagsIn(mzn`@cells[@i]`), place);
      const link = chained
        ? binary(mzn`@used[${child}]`, '<->', and([mzn`@used[@i]`, used]))
        : blankUnless(top, family, used, mzn`@cells[${child}]`);
      return mzn`constraint forall(@i in index_set(@places) where ${place}.${name} > 0)(${link})`;
    });
    const usage = (): Code[] => [
      mzn`array[index_set(@places)] of var bool: @used`,
      mzn`constraint @used[1] /\ forall(@i in index_set(@places))(${blankUnless(top, family, mzn`@used[@i]`, mzn`@cells[@i]`)})`,
    ];
    const cells = mzn`${result}: @cells = [${newCell(top, family, PLACE)} | @place in @places]`;
    const body = letIn([cells, ...(chained ? usage() : []), ...links], local('cells'), '\n');
    const parameters = { places: `array[int] of ${placeAlias(top, family)}` };
    return define(top, { name, parameters, result, annotations: NEW, body });
  });
  return call(name, places);
}

/** The checker refuses a level that it can work out. These assertions catch the rest. */
function checkedLevel(cx: Context, union: UnionSymbol, level: Code): Code {
  const name = helperOf(cx, unionType(union), 'checked_level', (name, top) => {
    const asked = (text: string): Code =>
      mzn`${quoted(`${union.name.text}(`)} ++ show(@level) ++ ${quoted(`) ${text}`)}`;
    const [lowest, reach] = [String(union.minLevel), reachOf(union)];
    const count = call(cellCount(top, union), reach);
    const excess = mzn`${asked('needs ')} ++ show_float(1, 0, ${count}) ++ " cells, and the limit is ${String(MAX_CELLS)}"`;
    const checks = [
      mzn`assert(@level >= ${lowest}, ${asked(`has no terms: the lowest level is ${lowest}`)})`,
      mzn`assert(${reach} <= ${String(MAX_LEVEL)}, ${asked(`is above the highest level, ${MAX_LEVEL}`)})`,
      mzn`forall(@i in 0..${reach})(${cellCount(top, union)}(@i) >= 0.0)`,
      mzn`assert(${count} <= ${String(MAX_CELLS)}, ${excess})`,
    ];
    const body = letIn(
      checks.map((check) => ['constraint ', check]),
      LEVEL,
      '\n',
    );
    return define(top, { name, parameters: { level: 'int' }, result: 'int', body });
  });
  return call(name, level);
}

function reachOf({ maxLevel }: UnionSymbol): Code {
  return maxLevel < Infinity ? mzn`min(@level, ${String(maxLevel)})` : LEVEL;
}

export function newTerm(cx: Context, union: UnionSymbol, level: Expr | undefined): Code {
  const type = { ...unionType(union), variable: true };
  const name = helperOf(cx, type, 'new', (name, top) => {
    // Going up level by level fills the cache, so that no call recurses deeply.
    const warm = mzn`forall(@i in 1..${reachOf(union)})(length(${layoutOf(top, union, local('i'))}) > 0)`;
    const term = termOfCells(top, type, newCells(top, familyOf(top, union), layoutOf(top, union, reachOf(union))));
    const body = letIn([['constraint ', warm]], term, '\n');
    return define(top, { name, parameters: { level: 'int' }, result: type, annotations: NEW, body });
  });
  if (!level) return call(name, String(union.maxLevel));
  const known = integerValue(cx.facts, level) !== undefined;
  return call(name, known ? boundOf(cx, level) : checkedLevel(cx, union, boundOf(cx, level)));
}
