/** Builds terms, and compares them. */
import type { ConstructorSymbol, UnionSymbol } from '../../check/symbols.ts';
import { BOOL, unionType, type UnionType, withInst } from '../../check/types.ts';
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
import { mzn } from '../../emit/template.ts';
import { equal } from '../equality.ts';
import { allHold, flagTest, mayHold } from '../guards.ts';
import { define, helper, variantOf } from '../helpers.ts';
import type { Context } from '../lowering.ts';
import { wordFor } from '../../emit/names.ts';
import { childSlotsOf, flagsIn, holdsConstructor, isChild } from './family.ts';
import {
  cellAlias,
  cellAt,
  cellRecord,
  childOf,
  familyOf,
  familyType,
  fixedPart,
  handleText,
  termAlias,
  termOf,
} from './layout.ts';

const [A, B, T, I] = ['a', 'b', 't', 'i'].map(local);

/** The term whose root has these parts, and whose sub-terms, by slot, are these identifiers. */
export function assemble(cx: Context, type: UnionType, parts: Record<string, Code>, children: [string, Code][]): Code {
  const sizes = children.map(([, child]) => field(field(child, 'root'), 'size'));
  const distances = children.map(([slot], at) => [slot, plus(['1', ...sizes.slice(0, at)])]);
  const given = { size: plus(['1', ...sizes]), ...Object.fromEntries(distances), ...parts };
  return termOf(
    cx,
    type,
    cellRecord(cx, familyOf(cx, type.symbol), given),
    children.map(([, child]) => child),
  );
}

function construction(cx: Context, constructor: ConstructorSymbol, variable: boolean): Code {
  const family = familyOf(cx, constructor.owner);
  const slots = family.slotsOf.get(constructor)!;
  const children = family.children.filter((slot) => slots.includes(slot)).map(({ name }) => name);
  const levels = children.map((name) => mzn`${local(name)}.root.level`);
  const below = levels.length > 1 ? call('max', list(levels)) : (levels[0] ?? '0');
  const parts: Record<string, Code> = { level: slots.length === 0 ? '0' : plus(['1', below]) };
  const flag = family.flags.get(constructor);
  if (flag) parts[flag] = 'true';
  for (const slot of slots) if (!isChild(slot)) parts[slot.name] = local(slot.name);
  const type = { ...unionType(constructor.owner), variable };
  return assemble(
    cx,
    type,
    parts,
    children.map((name) => [name, local(name)]),
  );
}

/** The items that stand for a union's declaration, without the last semicolon. */
export function declareUnion(cx: Context, union: UnionSymbol): Code {
  const { names } = cx.lowering;
  const type = unionType(union);
  const variable = { ...type, variable: true };
  const constants = union.constructors
    .filter(({ fields }) => fields.length === 0)
    .map((one): Code => [`${termAlias(cx, type)}: ${names.of(one)} = `, construction(cx, one, false)]);
  return joined([`type ${termAlias(cx, variable)} = ${handleText(cx, variable)}`, ...constants], ';\n');
}

/** Applies a constructor to arguments that lie in their fields' domains. */
export function construct(cx: Context, constructor: ConstructorSymbol, variable: boolean, args: Code[]): Code {
  const { helpers, names } = cx.lowering;
  const { text } = constructor.name;
  const key = `constructor ${text} ${variable}`;
  const build = (name: string, top: Context): Code => {
    const slots = familyOf(top, constructor.owner).slotsOf.get(constructor)!;
    const parameters = Object.fromEntries(slots.map((slot) => [slot.name, withInst(slot.domain.type, variable)]));
    const result = withInst(unionType(constructor.owner), variable);
    return define(top, { name, parameters, result, body: construction(top, constructor, variable) });
  };
  if (!variable) return call(helper(cx, `${wordFor(text)}_par`, build, key, text), ...args);
  const name = names.of(constructor);
  if (!helpers.has(key)) helpers.set(key, { name, code: build(name, cx.lowering.top) });
  return call(name, ...args);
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
    const roots = sameCell(top, type, field(A, 'root'), field(B, 'root'));
    let body = roots;
    if (linear) body = mzn`forall(@i in 0..min(@a.root.size, @b.root.size))(${cells()})`;
    else if (children.length > 0) {
      const distance = (term: Code, slot: string): Code =>
        fixedPart(type, mzn`${term}.store[1].${slot}[${term}.at + @i]`);
      const alike = children.map((slot) => binary(distance(A, slot.name), '=', distance(B, slot.name)));
      const below = children.map((slot) => {
        const both = call(name, childOf(top, type, A, slot.name), childOf(top, type, B, slot.name));
        // Where one root cannot use the child, equal roots leave both children blank.
        const mayUse = (term: Code): Code =>
          or(
            slot.usedBy.map((one) =>
              flags.has(one) ? mayHold(top, [flagTest(mzn`${term}.root.${flags.get(one)!}`, type.variable)]) : 'true',
            ),
          );
        const stored = binary(mzn`@a.root.${slot.name} + @b.root.${slot.name}`, '>', '0');
        return mzn`if ${and([stored, mayUse(A), mayUse(B)])} then ${both} endif`;
      });
      body = mzn`
        if @a.root.size = @b.root.size /\ forall(@i in 0..@a.root.size - 1)(${and(alike)})
        then forall(@i in 0..@a.root.size - 1)(${cells()})
        else ${and([roots, ...below], '\n  ')}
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
    const holds = (one: ConstructorSymbol): Code => allHold(holdsConstructor(family, one, flagsIn(field(T, 'root'))));
    const fitting = constructors
      .filter((one) => one.minLevel > minLevel && one.minLevel < Infinity)
      .map((one) => implies(holds(one), mzn`@level >= ${String(one.minLevel)}`));
    const below = childSlotsOf(family, type.symbol).map(({ name, domain, usedBy }) => {
      const child = { ...type, symbol: domain.union };
      const used = or(usedBy.filter(({ owner }) => owner === type.symbol).map(holds));
      return implies(used, isWithinLevel(top, child, childOf(top, type, T, name), mzn`@level - 1`));
    });
    const cuts: [Code, Code][] = [
      [mzn`@t.root.level <= @level`, 'true'],
      [mzn`@level < ${String(minLevel)}`, 'false'],
    ];
    const body = conditional(cuts, and([...fitting, ...below], '\n  '), '\n');
    return define(top, { name, parameters: { t: type, level: 'int' }, result: withInst(BOOL, type.variable), body });
  });
  return call(name, term, level);
}
