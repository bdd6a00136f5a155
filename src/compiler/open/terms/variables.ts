/** Makes term variables: new cells, and the constraints that keep unused ones blank. */
import { domainWithInst } from '../../check/domains.ts';
import type { ConstructorSymbol, TermDomain, UnionSymbol } from '../../check/symbols.ts';
import { isRich, unionType, withInst } from '../../check/types.ts';
import { and, binary, call, type Code, field, implies, letIn, local, not, or } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { defaultOf, MAX_LEVEL, unionsWithin } from '../../encoding.ts';
import { deepestLevel, isRecursive } from '../../sizes.ts';
import { type Context, equal, newValue, restOf } from '../context.ts';
import { atMostOne, mayBeEmpty } from '../extended/values.ts';
import { define, helperOf } from '../helpers.ts';
import { boundOf, domainText } from '../types.ts';
import { type Family, type Flags, flagsIn, type Slot } from './family.ts';
import { cellAlias, cellRecord, familyOf, termOfCells } from './layout.ts';
import { measureOf } from './measures.ts';
import { checkedLevel, isMixed, placeAlias, placesOf, reachOf, typeOfFamily } from './places.ts';

const [CELL, PLACE] = ['cell', 'place'].map(local);
const NEW = ['no_cse', 'promise_total'];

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

/** A term that is bounded by size is laid out by the deepest level that the size allows. */
function newSizedTerm(cx: Context, { union, level, size }: TermDomain, maker: string): Code {
  const { known, analysis } = cx.translation;
  const { types } = analysis;
  const type = { ...unionType(union), variable: true };
  const name = helperOf(cx, type, 'new_sized', (name, top) => {
    const items = [
      mzn`any: @t = ${call(maker, checkedLevel(top, union, local('level')))}`,
      mzn`constraint ${measureOf(top, type, 'size', local('t'))} <= @size`,
    ];
    const body = letIn(items, local('t'), '\n');
    return define(top, { name, parameters: { level: 'int', size: 'int' }, result: type, annotations: NEW, body });
  });
  const nodes = known.integerIn(size!);
  // On one path, a constructor that the size does not count is of each type at most once.
  const others = unionsWithin(types, union.name.text).filter((one) => !isRecursive(types, one)).length;
  const deepest =
    nodes === undefined
      ? mzn`${boundOf(cx, size!)} + ${String(others)}`
      : String(deepestLevel(types, union.name.text, nodes, MAX_LEVEL));
  return call(name, level ? call('min', boundOf(cx, level), deepest) : deepest, boundOf(cx, size!));
}

export function newTerm(cx: Context, domain: TermDomain): Code {
  const { union, level } = domain;
  const type = { ...unionType(union), variable: true };
  const name = helperOf(cx, type, 'new', (name, top) => {
    const family = familyOf(top, union);
    const body = termOfCells(top, type, newCells(top, family, placesOf(top, family, union, reachOf(union))));
    return define(top, { name, parameters: { level: 'int' }, result: type, annotations: NEW, body });
  });
  if (domain.size) return newSizedTerm(cx, domain, name);
  if (!level) return call(name, String(union.maxLevel));
  const known = cx.translation.known.integerIn(level) !== undefined;
  return call(name, known ? boundOf(cx, level) : checkedLevel(cx, union, boundOf(cx, level)));
}
