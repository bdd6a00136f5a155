/** Builds terms, and compares them. */
import type { ConstructorSymbol, UnionSymbol } from '../../check/symbols.ts';
import { BOOL, type UnionType, unionType, withInst } from '../../check/types.ts';
import {
  and,
  binary,
  call,
  type Code,
  conditional,
  field,
  implies,
  joined,
  list,
  local,
  or,
  plus,
} from '../../emit/code.ts';
import { wordFor } from '../../emit/names.ts';
import { mzn } from '../../emit/template.ts';
import { allHold, flagTest, mayHold, type Test } from '../conditions.ts';
import { type Context, equal } from '../context.ts';
import { define, helper, helperCalled, variantOf } from '../helpers.ts';
import { type ChildSlot, childSlotsOf, flagsIn, holdsConstructor, isChild } from './family.ts';
import {
  cellAlias,
  cellAt,
  cellRecord,
  childOf,
  familyOf,
  familyType,
  fixedPart,
  handleText,
  relaid,
  storedChild,
  termAlias,
  termOf,
} from './layout.ts';

const [A, B, T, I] = ['a', 'b', 't', 'i'].map(local);

/** The term whose head has these parts, and whose sub-terms are the locals that are named after these slots. */
export function assembled(cx: Context, type: UnionType, parts: Record<string, Code>, children: ChildSlot[]): Code {
  const sizes = children.map(({ name }) => mzn`${local(name)}.head.size`);
  const distances = children.map(({ name }, at) => [name, plus(['1', ...sizes.slice(0, at)])]);
  const given = { size: plus(['1', ...sizes]), ...Object.fromEntries(distances), ...parts };
  const below = children.map(({ name, domain }) =>
    relaid(cx, { ...type, symbol: domain.union }, type.symbol, local(name)),
  );
  return termOf(cx, type, cellRecord(cx, familyOf(cx, type.symbol), given), below);
}

function construction(cx: Context, constructor: ConstructorSymbol, variable: boolean): Code {
  const family = familyOf(cx, constructor.owner);
  const slots = family.slotsOf.get(constructor)!;
  const children = family.children.filter((slot) => slots.includes(slot));
  const levels = children.map(({ name }) => mzn`${local(name)}.head.level`);
  const below = levels.length > 1 ? call('max', list(levels)) : (levels[0] ?? '0');
  const parts: Record<string, Code> = { level: slots.length === 0 ? '0' : plus(['1', below]) };
  const flag = family.flags.get(constructor);
  if (flag) parts[flag] = 'true';
  for (const slot of slots) if (!isChild(slot)) parts[slot.name] = local(slot.name);
  const type = { ...unionType(constructor.owner), variable };
  return assembled(cx, type, parts, children);
}

/** The items that stand for a union's declaration, without the last semicolon. */
export function declareUnion(cx: Context, union: UnionSymbol): Code {
  const { names } = cx.translation;
  const type = unionType(union);
  const variable = { ...type, variable: true };
  const constants = union.constructors
    .filter(({ fields }) => fields.length === 0)
    .map((one): Code => [`${termAlias(cx, type)}: ${names.of(one)} = `, construction(cx, one, false)]);
  return joined([`type ${termAlias(cx, variable)} = ${handleText(cx, variable)}`, ...constants], ';\n');
}

/** Applies a constructor to arguments that lie in their fields' domains. */
export function construct(cx: Context, constructor: ConstructorSymbol, variable: boolean, args: Code[]): Code {
  const { text } = constructor.name;
  const build = (name: string, top: Context): Code => {
    const slots = familyOf(top, constructor.owner).slotsOf.get(constructor)!;
    const parameters = Object.fromEntries(slots.map((slot) => [slot.name, withInst(slot.domain.type, variable)]));
    const result = withInst(unionType(constructor.owner), variable);
    return define(top, { name, parameters, result, body: construction(top, constructor, variable) });
  };
  if (variable) return call(helperCalled(cx, cx.translation.names.of(constructor), build), ...args);
  return call(
    helper(cx, `${wordFor(text)}_par`, build, `constructor ${text} ${constructor.owner.name.text}`, text),
    ...args,
  );
}

/** The tests that a term, which may be mentioned several times, has the constructor. */
export function hasConstructor(cx: Context, constructor: ConstructorSymbol, term: Code, variable: boolean): Test[] {
  return holdsConstructor(familyOf(cx, constructor.owner), constructor, flagsIn(field(term, 'head')), variable);
}

/** Under another constructor it is whatever shares the slot, or blank. */
export function argumentOf(
  cx: Context,
  constructor: ConstructorSymbol,
  at: number,
  term: Code,
  variable: boolean,
): Code {
  const slot = familyOf(cx, constructor.owner).slotsOf.get(constructor)![at];
  if (!isChild(slot)) return field(field(term, 'head'), slot.name);
  return childOf(cx, { ...unionType(constructor.owner), variable }, term, slot);
}

function sameCell(cx: Context, type: UnionType, first: Code, second: Code): Code {
  const { flags, fields } = familyOf(cx, type.symbol);
  const name = variantOf(cx, type, 'same_cell', (name, top) => {
    const body = and([
      ...[...flags.values()].map((flag) => equal(top, withInst(BOOL, type.variable), field(A, flag), field(B, flag))),
      ...fields.map(({ name, domain }) =>
        equal(top, withInst(domain.type, type.variable), field(A, name), field(B, name)),
      ),
    ]);
    const cell = cellAlias(top, type);
    return define(top, { name, parameters: { a: cell, b: cell }, result: withInst(BOOL, type.variable), body });
  });
  return call(name, first, second);
}

/** Terms of one layout are compared in a loop, which no level makes too deep. */
export function equalTerms(cx: Context, given: UnionType, first: Code, second: Code): Code {
  const type = familyType(cx, given);
  const { linear, children, flags } = familyOf(cx, type.symbol);
  const name = variantOf(cx, type, 'eq', (name, top) => {
    const cells = (): Code => sameCell(top, type, cellAt(top, type, A, I), cellAt(top, type, B, I));
    const heads = sameCell(top, type, field(A, 'head'), field(B, 'head'));
    let body = heads;
    if (linear) body = mzn`forall(@i in 0..min(@a.head.size, @b.head.size))(${cells()})`;
    else if (children.length > 0) {
      const distance = (term: Code, slot: string): Code =>
        fixedPart(type, mzn`${term}.store[1].${slot}[${term}.at + @i]`);
      const alike = children.map((slot) => binary(distance(A, slot.name), '=', distance(B, slot.name)));
      const below = children.map((slot) => {
        const both = call(name, storedChild(top, type, A, slot.name), storedChild(top, type, B, slot.name));
        // Where one head cannot use the child, equal heads leave both children blank.
        const mayUse = (term: Code): Code =>
          or(
            slot.usedBy.map((one) =>
              flags.has(one) ? mayHold(top, [flagTest(mzn`${term}.head.${flags.get(one)!}`, type.variable)]) : 'true',
            ),
          );
        const stored = binary(mzn`@a.head.${slot.name} + @b.head.${slot.name}`, '>', '0');
        return mzn`if ${and([stored, mayUse(A), mayUse(B)])} then ${both} endif`;
      });
      body = mzn`
        if @a.head.size = @b.head.size /\ forall(@i in 0..@a.head.size - 1)(${and(alike)})
        then forall(@i in 0..@a.head.size - 1)(${cells()})
        else ${and([heads, ...below], '\n  ')}
        endif`;
    }
    return define(top, { name, parameters: { a: type, b: type }, result: withInst(BOOL, type.variable), body });
  });
  return call(name, first, second);
}

/** Whether a term's level is at most `level`. */
export function isWithinLevel(cx: Context, type: UnionType, term: Code, level: Code): Code {
  const family = familyOf(cx, type.symbol);
  const { constructors, minLevel } = type.symbol;
  const name = variantOf(cx, type, 'within', (name, top) => {
    const holds = (one: ConstructorSymbol): Code => allHold(holdsConstructor(family, one, flagsIn(field(T, 'head'))));
    const fitting = constructors
      .filter((one) => one.minLevel > minLevel && one.minLevel < Infinity)
      .map((one) => implies(holds(one), mzn`@level >= ${String(one.minLevel)}`));
    const below = childSlotsOf(family, type.symbol).map((slot) => {
      const child = { ...type, symbol: slot.domain.union };
      const used = or(slot.usedBy.filter(({ owner }) => owner === type.symbol).map(holds));
      return implies(used, isWithinLevel(top, child, childOf(top, type, T, slot), mzn`@level - 1`));
    });
    const cuts: [Code, Code][] = [
      [mzn`@t.head.level <= @level`, 'true'],
      [mzn`@level < ${String(minLevel)}`, 'false'],
    ];
    const body = conditional(cuts, and([...fitting, ...below], '\n  '), '\n');
    return define(top, { name, parameters: { t: type, level: 'int' }, result: withInst(BOOL, type.variable), body });
  });
  return call(name, term, level);
}
