/**
 * A term is a handle: a `store` of cells in preorder, the index `at` which it starts, and that cell as its `head`.
 * A cell has fixed parts (a bound on the `level`, the `size` in cells, the distance to each child) and variable ones
 * (constructor flags and fields). A distance of 0 stands for the blank cell, which every store has first. Whatever a term does not use is blank,
 * so equal terms have equal cells.
 *
 * The store has an array for each part of a cell, since MiniZinc walks an array of records at every call. It sits in
 * an array of one element, since a `let` would otherwise insist on the lengths that it saw first. In a variable's store
 * the fixed parts are `var` too, since MiniZinc copies a parameter array out of such a record at every read.
 */
import type { UnionSymbol } from '../../check/symbols.ts';
import {
  arrayOf,
  BOOL,
  INT,
  isRich,
  nameOfType,
  type Type,
  type UnionType,
  unionType,
  withInst,
} from '../../check/types.ts';
import { call, type Code, field, joined, list, local, record } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { type Context, restOf, typeText } from '../context.ts';
import { recordFor } from '../extended/sets.ts';
import { define, helperOf, stemOf, variantOf } from '../helpers.ts';
import type { ChildSlot, Family } from './family.ts';

export function familyOf(cx: Context, union: UnionSymbol): Family {
  return cx.translation.families.get(union)!;
}

/** The type that stands for a whole family in the names of its helpers. */
export function familyType(cx: Context, { symbol, variable }: UnionType): UnionType {
  return { ...unionType(familyOf(cx, symbol).first), variable };
}

/** A part of a cell. One that is itself a record has a column of the store for each of its `leaves`. */
interface Part {
  name: string;
  type: Type;
  fixed?: boolean;
  leaves?: { name: string; type: Type }[];
}

function partsOf(cx: Context, { symbol, variable }: UnionType): Part[] {
  const { flags, fields, children } = familyOf(cx, symbol);
  return [
    ...['level', 'size', ...children.map(({ name }) => name)].map((name) => ({ name, type: INT, fixed: true })),
    ...[...flags.values()].map((name) => ({ name, type: withInst(BOOL, variable) })),
    ...fields.map(({ name, domain }) => {
      const type = withInst(domain.type, variable);
      return { name, type, leaves: isRich(type) ? recordFor(type).fields : undefined };
    }),
  ];
}

/**
 * Where a record's first four fields, in the order of their names, have one type, MiniZinc gives them one domain, and
 * may then find the model unsatisfiable. A cell that could be such a record gets a constant that sorts first.
 */
function spacerOf({ children, fields, flags }: Family): [string, Code][] {
  // The flags sort after the children and the fields, and before the level and the size.
  return children.length + fields.length + (flags.size > 0 ? 0 : 2) >= 4 ? [['apart', 'true']] : [];
}

export function columnsOf(cx: Context, type: UnionType): { name: string; type: Type; path: string }[] {
  return partsOf(cx, type).flatMap(({ name, type, leaves }) => {
    const parts = leaves?.map((leaf) => ({
      name: `${name}_${leaf.name}`,
      type: leaf.type,
      path: `${name}.${leaf.name}`,
    }));
    return parts ?? [{ name, type, path: name }];
  });
}

function recordAlias(cx: Context, name: string, fields: { name: string; type: Type }[]): Code {
  return [`type ${name} = record(`, joined(fields.map((part) => [typeText(cx, part.type), `: ${part.name}`])), ')'];
}

export function cellAlias(cx: Context, type: UnionType): string {
  return variantOf(cx, familyType(cx, type), 'cell', (name, top) => {
    const spacer = spacerOf(familyOf(top, type.symbol)).map(([label]) => ({ name: label, type: BOOL }));
    return recordAlias(top, name, [...partsOf(top, type), ...spacer]);
  });
}

function storeAlias(cx: Context, type: UnionType): string {
  return variantOf(cx, familyType(cx, type), 'store', (name, top) => {
    const columns = columnsOf(top, type).map((column) => ({
      name: column.name,
      type: arrayOf(withInst(column.type, type.variable)),
    }));
    return recordAlias(top, name, columns);
  });
}

export function handleText(cx: Context, type: UnionType): string {
  return `record(array[1..1] of ${storeAlias(cx, type)}: store, int: at, ${cellAlias(cx, type)}: head)`;
}

/** A fixed part, as read from a store. */
export function fixedPart({ variable }: UnionType, read: Code): Code {
  return variable ? call('fix', read) : read;
}

/** The cell at an index of a term's store. */
function readCell(cx: Context, type: UnionType, store: Code, index: Code): Code {
  const name = variantOf(cx, type, 'read', (name, top) => {
    const read = (column: string): Code => mzn`@s.${column}[@i]`;
    const parts = partsOf(top, type).map(({ name, leaves, fixed }): [string, Code] => {
      if (leaves) return [name, record(leaves.map((leaf) => [leaf.name, read(`${name}_${leaf.name}`)]))];
      return [name, fixed ? fixedPart(type, read(name)) : read(name)];
    });
    const parameters = { s: storeAlias(top, type), i: 'int' };
    const body = record([...parts, ...spacerOf(familyOf(top, type.symbol))]);
    return define(top, { name, parameters, result: cellAlias(top, type), body });
  });
  return call(name, [store, '[1]'], index);
}

/** The variable form has the modeller's name, and is declared in the union's place. */
export function termAlias(cx: Context, type: UnionType): string {
  if (type.variable) return cx.translation.names.of(type.symbol);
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
    ...spacerOf(family),
  ]);
}

/** In every union of the family, this is the default constructor with blank fields. */
function blankCell(cx: Context, union: UnionSymbol): string {
  const type = familyType(cx, unionType(union));
  return helperOf(cx, type, 'blank_cell', (name, top) => [
    `${cellAlias(top, type)}: ${name} = `,
    cellRecord(top, familyOf(top, union), {}),
  ]);
}

function storeOf(cx: Context, type: UnionType, column: (name: string, path: string) => Code): Code {
  return record(columnsOf(cx, type).map(({ name, path }) => [name, column(name, path)]));
}

/** The term with these cells. */
export function termOfCells(cx: Context, given: UnionType, cells: Code): Code {
  const type = familyType(cx, given);
  const name = variantOf(cx, type, 'of_cells', (name, top) => {
    const blank = blankCell(top, type.symbol);
    const store = storeOf(top, type, (_, path) => mzn`[${blank}.${path}] ++ [@c.${path} | @c in @cells]`);
    const parameters = { cells: `array[int] of ${cellAlias(top, type)}` };
    return define(top, { name, parameters, result: type, body: mzn`(store: [${store}], at: 2, head: @cells[1])` });
  });
  return call(name, cells);
}

/** The term with this head, and the cells of these terms after it. */
export function termOf(cx: Context, given: UnionType, head: Code, below: Code[]): Code {
  const type = familyType(cx, given);
  const name = variantOf(cx, type, 'term', (name, top) => {
    const blank = blankCell(top, type.symbol);
    const rows = mzn`@t in @below, @i in @t.at..@t.at + @t.head.size - 1`;
    const store = storeOf(
      top,
      type,
      (name, path) => mzn`[${blank}.${path}, @head.${path}] ++ [@t.store[1].${name}[@i] | ${rows}]`,
    );
    const parameters = { head: cellAlias(top, type), below: arrayOf(type) };
    return define(top, { name, parameters, result: type, body: mzn`(store: [${store}], at: 2, head: @head)` });
  });
  return call(name, head, list(below));
}

export function blankTerm(cx: Context, union: UnionSymbol): string {
  const type = familyType(cx, unionType(union));
  return helperOf(cx, type, 'blank', (name, top) => [
    `${termAlias(top, type)}: ${name} = `,
    termOf(top, type, blankCell(top, union), []),
  ]);
}

/** A child, still in its parent's store. */
export function storedChild(cx: Context, given: UnionType, term: Code, slot: string): Code {
  const type = familyType(cx, given);
  const name = variantOf(cx, type, slot, (name, top) => {
    const body = mzn`
      let { int: @i = if @t.head.${slot} = 0 then 1 else @t.at + @t.head.${slot} endif } in
      (store: @t.store, at: @i, head: ${readCell(top, type, mzn`@t.store`, local('i'))})`;
    return define(top, { name, parameters: { t: type }, result: type, body });
  });
  return call(name, term);
}

/** A term in the cells of another family. Those of a union that it is part of have more parts, and the same names. */
export function relaid(cx: Context, from: UnionType, to: UnionSymbol, term: Code): Code {
  if (familyOf(cx, from.symbol) === familyOf(cx, to)) return term;
  const [source, target] = [from, { ...from, symbol: to }].map((type) => familyType(cx, type));
  const moved = (top: Context): string =>
    variantOf(
      top,
      target,
      `cell_of_${stemOf(source)}`,
      (name) => {
        const parts = partsOf(top, source).map((part) => [part.name, field(local('c'), part.name)]);
        const body = cellRecord(top, familyOf(top, to), Object.fromEntries(parts));
        return define(top, { name, parameters: { c: cellAlias(top, source) }, result: cellAlias(top, target), body });
      },
      nameOfType(source),
    );
  const name = variantOf(
    cx,
    target,
    `of_${stemOf(source)}`,
    (name, top) => {
      const body = termOfCells(top, target, mzn`[${moved(top)}(@c) | @c in ${cellsOf(top, source, local('t'))}]`);
      return define(top, { name, parameters: { t: source }, result: target, body });
    },
    nameOfType(source),
  );
  return call(name, term);
}

/** A child as a term of its own union. */
export function childOf(cx: Context, type: UnionType, term: Code, { name, domain }: ChildSlot): Code {
  return relaid(cx, type, domain.union, storedChild(cx, type, term, name));
}

/** A new record that stands for the same cells. */
export function sameTerm(term: Code): Code {
  return record(['store', 'at', 'head'].map((label) => [label, field(term, label)]));
}

/** The cell that lies `offset` after the head, or a blank one past the end. */
export function cellAt(cx: Context, given: UnionType, term: Code, offset: Code): Code {
  const type = familyType(cx, given);
  const name = variantOf(cx, type, 'cell_at', (name, top) => {
    const body = readCell(top, type, mzn`@t.store`, mzn`if @i < @t.head.size then @t.at + @i else 1 endif`);
    return define(top, { name, parameters: { t: type, i: 'int' }, result: cellAlias(top, type), body });
  });
  return call(name, term, offset);
}

export function cellsOf(cx: Context, given: UnionType, term: Code): Code {
  const type = familyType(cx, given);
  const name = variantOf(cx, type, 'cells', (name, top) => {
    const body = mzn`[${cellAt(top, type, local('t'), local('i'))} | @i in 0..@t.head.size - 1]`;
    return define(top, { name, parameters: { t: type }, result: `array[int] of ${cellAlias(top, type)}`, body });
  });
  return call(name, term);
}
