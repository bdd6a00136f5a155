/** What the cells of a union hold: the flags and fields of all the unions that it reaches, which form its family. */
import type { Analysis } from '../../check/check.ts';
import type { ConstructorSymbol, Domain, UnionSymbol } from '../../check/symbols.ts';
import { type Code, field } from '../../emit/code.ts';
import { constructorFlag, constructorsOf, defaultOf, slotOf, unionsWithin } from '../../encoding.ts';
import type { ModelTypes } from '../../plan.ts';
import { flagTest, type Test } from '../conditions.ts';

export interface Slot {
  name: string;
  domain: Domain;
  usedBy: ConstructorSymbol[];
}

export interface ChildSlot extends Slot {
  domain: Domain & { kind: 'term' };
}

export interface Family {
  /** The first of the unions that reach all the others. They share this family. */
  first: UnionSymbol;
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

function familyOfUnions(types: ModelTypes, first: UnionSymbol, unions: UnionSymbol[]): Family {
  const flags = new Map<ConstructorSymbol, string>();
  const slots = new Map<string, Slot>();
  const slotsOf = new Map<ConstructorSymbol, Slot[]>();
  for (const union of unions) {
    const described = constructorsOf(types, union.name.text);
    union.constructors.forEach((constructor, place) => {
      const { name, tag, fields } = described[place];
      if (constructor !== defaultOf(union.constructors)) flags.set(constructor, constructorFlag(types, { name, tag }));
      const own = fields.map((part, at) => {
        const slot = slotOf(types, part);
        if (!slots.has(slot)) slots.set(slot, { name: slot, domain: constructor.fields[at].domain, usedBy: [] });
        slots.get(slot)!.usedBy.push(constructor);
        return slots.get(slot)!;
      });
      slotsOf.set(constructor, own);
    });
  }
  const children = [...slots.values()].filter(isChild);
  const fields = [...slots.values()].filter((slot) => !isChild(slot));
  return { first, unions, flags, fields, children, slotsOf, linear: unions.length === 1 && children.length === 1 };
}

export function describeFamilies({ globals, types }: Analysis): Map<UnionSymbol, Family> {
  const byMembers = new Map<string, Family>();
  return new Map(
    globals.unions.map((union) => {
      const reached = unionsWithin(types, union.name.text);
      const key = JSON.stringify(reached.toSorted());
      const unions = globals.unions.filter(({ name }) => reached.includes(name.text));
      if (!byMembers.has(key)) byMembers.set(key, familyOfUnions(types, union, unions));
      return [union, byMembers.get(key)!];
    }),
  );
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
