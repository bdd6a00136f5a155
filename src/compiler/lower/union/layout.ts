/**
 * A term is a handle: an array of `cells` in preorder, the index `at` which it starts, and that cell as its `root`.
 * A cell has fixed parts (a bound on the `level`, the `size` in cells, the distance to each child) and the variable
 * ones (constructor flags and fields). A distance of 0 stands for the blank term. Whatever a term does not use is
 * blank, so equal terms have equal cells.
 */
import type { UnionSymbol } from '../../check/symbols.ts';
import { unionType, type UnionType, withInst } from '../../check/types.ts';
import { call, type Code, joined, record } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { restOf } from '../blank.ts';
import { define, helperOf, variantOf } from '../helpers.ts';
import type { Context } from '../lowering.ts';
import { typeText } from '../types.ts';
import type { Family } from './family.ts';

export function familyOf(cx: Context, union: UnionSymbol): Family {
  return cx.lowering.families.get(union)!;
}

/** The type that stands for a whole family in the names of its helpers. */
export function familyType(cx: Context, { symbol, variable }: UnionType): UnionType {
  return { ...unionType(familyOf(cx, symbol).unions[0]), variable };
}

export function cellAlias(cx: Context, type: UnionType): string {
  const { flags, fields, children } = familyOf(cx, type.symbol);
  return variantOf(cx, familyType(cx, type), 'cell', (name, top) => {
    const parts = [
      ...['level', 'size', ...children.map((slot) => slot.name)].map((part) => `int: ${part}`),
      ...[...flags.values()].map((flag) => `${type.variable ? 'var ' : ''}bool: ${flag}`),
      ...fields.map((slot): Code => [typeText(top, withInst(slot.domain.type, type.variable)), `: ${slot.name}`]),
    ];
    return [`type ${name} = record(`, joined(parts), ')'];
  });
}

export function handleText(cx: Context, type: UnionType): string {
  const cell = cellAlias(cx, type);
  return `record(array[int] of ${cell}: cells, int: at, ${cell}: root)`;
}

/** The variable form has the modeller's name, and is declared in the union's place. */
export function termAlias(cx: Context, type: UnionType): string {
  if (type.variable) return cx.lowering.names.of(type.symbol);
  return helperOf(cx, type, 'par', (name, top) => `type ${name} = ${handleText(top, type)}`);
}

/** A cell with these parts. The others are blank. */
export function cellRecord(cx: Context, family: Family, given: Record<string, Code>): Code {
  const part = (name: string, otherwise: () => Code): [string, Code] => [name, given[name] ?? otherwise()];
  return record([
    part('level', () => String(Math.max(...family.unions.map(({ minLevel }) => minLevel)))),
    part('size', () => '1'),
    ...family.children.map(({ name }) => part(name, () => '0')),
    ...[...family.flags.values()].map((flag) => part(flag, () => 'false')),
    ...family.fields.map(({ name, domain }) => part(name, () => restOf(cx, domain))),
  ]);
}

/** The term with these cells. */
export function termOf(cx: Context, type: UnionType, cells: Code): Code {
  const result = familyType(cx, type);
  const name = variantOf(cx, result, 'term', (name, top) => {
    const parameters = { cells: `array[int] of ${cellAlias(top, type)}` };
    return define(top, { name, parameters, result, body: mzn`(cells: @cells, at: 1, root: @cells[1])` });
  });
  return call(name, cells);
}

/** In every union of the family, this is the default constructor with blank fields. */
export function blankTerm(cx: Context, union: UnionSymbol): string {
  const type = familyType(cx, unionType(union));
  return helperOf(cx, type, 'blank', (name, top) => {
    const cell = cellRecord(top, familyOf(top, union), {});
    return [`${termAlias(top, type)}: ${name} = `, termOf(top, type, ['[', cell, ']'])];
  });
}

export function cellsOf(cx: Context, given: UnionType, term: Code): Code {
  const type = familyType(cx, given);
  const name = variantOf(cx, type, 'cells', (name, top) => {
    const body = mzn`
      if @t.root.size = length(@t.cells) then @t.cells
      else [@t.cells[@i] | @i in @t.at..@t.at + @t.root.size - 1] endif`;
    return define(top, { name, parameters: { t: type }, result: `array[int] of ${cellAlias(top, type)}`, body });
  });
  return call(name, term);
}

export function childOf(cx: Context, given: UnionType, term: Code, slot: string): Code {
  const type = familyType(cx, given);
  const name = variantOf(cx, type, slot, (name, top) => {
    const body = mzn`
      if @t.root.${slot} = 0 then ${blankTerm(top, type.symbol)}
      else (cells: @t.cells, at: @t.at + @t.root.${slot}, root: @t.cells[@t.at + @t.root.${slot}]) endif`;
    return define(top, { name, parameters: { t: type }, result: type, body });
  });
  return call(name, term);
}

/** The cell that lies `offset` after the root, or a blank one past the end. */
export function cellAt(cx: Context, given: UnionType, term: Code, offset: Code): Code {
  const type = familyType(cx, given);
  const name = variantOf(cx, type, 'cell_at', (name, top) => {
    const body = mzn`if @i < @t.root.size then @t.cells[@t.at + @i] else ${blankTerm(top, type.symbol)}.root endif`;
    return define(top, { name, parameters: { t: type, i: 'int' }, result: cellAlias(top, type), body });
  });
  return call(name, term, offset);
}
