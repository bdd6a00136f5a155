/** Lets variables choose among terms, cell by cell. */
import type { ConstructorSymbol } from '../../check/symbols.ts';
import { BOOL, type Type, type UnionType, withInst } from '../../check/types.ts';
import { call, type Code, field, letIn, local } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import type { Context } from '../context.ts';
import { binding } from '../types.ts';
import { fixedChoice } from '../workarounds/records.ts';
import type { Slot } from './family.ts';
import { blankTerm, childOf, familyOf } from './layout.ts';
import { assembled } from './terms.ts';

/** Reads a part of a candidate. */
export type Part = (candidate: Code) => Code;

/** `select` chooses among the same part of all candidates, and `each` lists it. */
export function selectedTerm(
  cx: Context,
  type: UnionType,
  select: (type: Type, part: Part) => Code,
  each: (part: Part) => Code,
): Code {
  const family = familyOf(cx, type.symbol);
  const isOwn = ({ owner }: ConstructorSymbol): boolean => familyOf(cx, owner) === family;
  const isUsed = ({ usedBy }: Slot): boolean => usedBy.some(isOwn);
  const inHead =
    (name: string): Part =>
    (one) =>
      field(field(one, 'head'), name);
  const scalars: [string, Type][] = [
    ...[...family.flags].filter(([one]) => isOwn(one)).map(([, flag]): [string, Type] => [flag, withInst(BOOL, true)]),
    ...family.fields.filter(isUsed).map(({ name, domain }): [string, Type] => [name, withInst(domain.type, true)]),
  ];
  const children = family.children.filter(isUsed);
  const items = [
    ...scalars.map(([name, part]) => mzn`any: ${local(name)} = ${select(part, inHead(name))}`),
    ...children.map((slot) => {
      const child = { ...type, symbol: slot.domain.union };
      const chosen = select(child, (one) => childOf(cx, type, one, slot));
      const present = mzn`max(${each(inHead(slot.name))}) > 0`;
      return binding(cx, child, local(slot.name), fixedChoice(child, [[present, chosen]], blankTerm(cx, child.symbol)));
    }),
  ];
  const parts = Object.fromEntries(scalars.map(([name]) => [name, local(name)]));
  parts.level = call('max', each(inHead('level')));
  return letIn(items, assembled(cx, type, parts, children), '\n');
}
