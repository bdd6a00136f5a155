/** Reads a reported term. It imports nothing heavy, since the page's main thread needs it. */
import { constructorFlag, constructorsOf, defaultOf, slotOf } from '../../encoding.ts';
import { type NeutralTerm, readValue, type RichReader } from '../../neutral.ts';
import type { ModelTypes } from '../../plan.ts';

type Json = Record<string, unknown>;

/** A store has a column for each part of a cell, and for each part of a field that is a record: `field1_value`. */
function cellIn(store: Record<string, unknown[]>, index: number): Json {
  const cell: Json = {};
  for (const [column, values] of Object.entries(store)) {
    const [, slot, leaf] = /^(field\d+)_(.*)$/.exec(column) ?? [];
    if (slot) cell[slot] = { ...(cell[slot] as Json), [leaf]: values[index] };
    else cell[column] = values[index];
  }
  return cell;
}

/** Works from a list, since a term may be deeper than the stack. */
export function readTerm(types: ModelTypes, raw: unknown, type: string, read: RichReader): NeutralTerm {
  const { store, at, level } = raw as { store: [Record<string, unknown[]>]; at: number; level: number };
  const whole: NeutralTerm = { name: '', args: [], level };
  const pending: [NeutralTerm, string, number][] = [[whole, type, at - 1]];
  for (const [term, union, index] of pending) {
    const cell = cellIn(store[0], index);
    const constructors = constructorsOf(types, union);
    const held = constructors.find((one) => cell[constructorFlag(types, one)]) ?? defaultOf(constructors);
    term.name = held.name;
    term.args = held.fields.map((part) => {
      const [{ shape }, slot] = [part, slotOf(types, part)];
      if (shape.kind !== 'union') return readValue(cell[slot], shape, read);
      const child: NeutralTerm = { name: '', args: [] };
      pending.push([child, shape.name, cell[slot] ? index + (cell[slot] as number) : 0]);
      return child;
    });
  }
  return whole;
}
