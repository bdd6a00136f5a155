import { createContext, useContext } from 'react';
import type { ModelTypes } from '../../../compiler/index.ts';
import type { Value } from '../../../solver/index.ts';

/** What all the parts of one drawn value share. */
export interface Drawing {
  types: ModelTypes;
  /** The variable's name, for labels and saved files. */
  name: string;
  /** A small picture, without controls. */
  compact: boolean;
  /** The order in which to show the fields of its records. */
  fieldOrder?: string[];
}

export const DrawingContext = createContext<Drawing>({ types: { extended: [], unions: [] }, name: '', compact: false });

export function useDrawing(): Drawing {
  return useContext(DrawingContext);
}

export interface PartProps<T extends Value = Value> {
  value: T;
  /** What stood here in the solution before. Differences from it are marked. */
  previous?: Value;
  /** About how many cells it may draw at once. Containers share theirs out, which bounds any nesting. */
  budget: number;
  /** True for a variable's whole value. */
  whole?: boolean;
}

export const CELLS_DRAWN = 1600;
export const CELLS_DRAWN_COMPACT = 144;

export function share(budget: number, parts: number): number {
  return Math.max(1, Math.floor(budget / Math.max(1, parts)));
}

/** Values that fit on a line and have no parts to mark. */
export function isAtom(value: Value): boolean {
  return !['term', 'set', 'array', 'tuple', 'record'].includes(value.kind);
}
