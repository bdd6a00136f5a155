/** What the cells of a family of unions hold. Unions that contain one another form a family, and share their cells. */
import type { Analysis } from '../../check/check.ts';
import { familiesOf } from '../../check/describe.ts';
import type { ConstructorSymbol, Domain, UnionSymbol } from '../../check/symbols.ts';
import { type Code, field } from '../../emit/code.ts';
import { defaultOf, flagName } from '../../encoding.ts';
import { flagTest, type Test } from '../guards.ts';

export interface Slot {
  name: string;
  domain: Domain;
  usedBy: ConstructorSymbol[];
}

export interface ChildSlot extends Slot {
  domain: Domain & { kind: 'term' };
}

export interface Family {
  unions: UnionSymbol[];
  /** Every constructor but each union's default has a flag. */
  flags: Map<ConstructorSymbol, string>;
  fields: Slot[];
  children: ChildSlot[];
  /** Where each field of a constructor is stored. */
  slotsOf: Map<ConstructorSymbol, Slot[]>;
  /** True for one union with one sub-term, whose cells form a row. */
  linear: boolean;
}

export function isChild(slot: Slot): slot is ChildSlot {
  return slot.domain.kind === 'term';
}

export function describeFamilies({ globals, types }: Analysis): Map<UnionSymbol, Family> {
  const described = new Map(types.unions.flatMap((union) => union.constructors).map((one) => [one.name, one]));
  const families = familiesOf(globals.unions).map((unions): Family => {
    const flags = new Map<ConstructorSymbol, string>();
    const slots = new Map<string, Slot>();
    const slotsOf = new Map<ConstructorSymbol, Slot[]>();
    for (const constructor of unions.flatMap((union) => union.constructors)) {
      const { name, tag, fields } = described.get(constructor.name.text)!;
      if (constructor !== defaultOf(constructor.owner.constructors)) flags.set(constructor, flagName(name, tag));
      const own = fields.map(({ slot }, at) => {
        if (!slots.has(slot)) slots.set(slot, { name: slot, domain: constructor.fields[at].domain, usedBy: [] });
        slots.get(slot)!.usedBy.push(constructor);
        return slots.get(slot)!;
      });
      slotsOf.set(constructor, own);
    }
    const children = [...slots.values()].filter(isChild);
    const fields = [...slots.values()].filter((slot) => !isChild(slot));
    return { unions, flags, fields, children, slotsOf, linear: unions.length === 1 && children.length === 1 };
  });
  return new Map(families.flatMap((family) => family.unions.map((union) => [union, family] as const)));
}

/** Reads a flag, of a cell or of a cell that is being made. */
export type Flags = (name: string) => Code;

export const flagsIn =
  (cell: Code): Flags =>
  (name) =>
    field(cell, name);

/** The tests that a cell of the constructor's union holds the constructor. */
export function holdsConstructor(
  family: Family,
  constructor: ConstructorSymbol,
  flags: Flags,
  variable = true,
): Test[] {
  const own = family.flags.get(constructor);
  if (own) return [flagTest(flags(own), variable)];
  const others = constructor.owner.constructors.flatMap((other) => family.flags.get(other) ?? []);
  return others.map((flag) => flagTest(flags(flag), variable, false));
}

export function childSlotsOf({ children }: Family, union: UnionSymbol): ChildSlot[] {
  return children.filter(({ usedBy }) => usedBy.some(({ owner }) => owner === union));
}
