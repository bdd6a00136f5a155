/** A value of a given type, as source text, for a quick fix to put where the modeller will write the real one. */
import type { Program } from '../program/program.ts';
import { quoteName } from '../syntax/index.ts';
import { constantsOf, type Domain, type UnionSymbol } from './symbols.ts';
import type { Type } from './types.ts';

const LITERALS: Partial<Record<Type['kind'], string>> = {
  int: '0',
  float: '0.0',
  string: '""',
  ann: 'empty_annotation',
  set: '{}',
  array: '[]',
};

/** `open` holds the unions whose terms are being written, which must not be entered again. */
function termOf(program: Program, union: UnionSymbol, open: UnionSymbol[]): string | undefined {
  if (open.includes(union)) return undefined;
  const fieldOf = (domain: Domain): string | undefined => {
    if (domain.kind === 'term') return termOf(program, domain.union, [...open, union]);
    const within = domain.kind === 'scalar' && domain.within;
    if (!within) return placeholderOf(program, domain.type);
    const low = within.kind === 'range' && !within.operator.startsWith('<') && within.low;
    return low ? program.textOf(low) : `min(${program.textOf(within)})`;
  };
  for (const { name, fields } of union.constructors.toSorted((a, b) => a.fields.length - b.fields.length)) {
    const args = fields.map(({ domain }) => fieldOf(domain));
    if (!args.includes(undefined)) return program.textOf(name) + (args.length > 0 ? `(${args.join(', ')})` : '');
  }
  return undefined;
}

export function placeholderOf(program: Program, type: Type): string {
  switch (type.kind) {
    case 'union':
      return termOf(program, type.symbol, []) ?? '_';
    case 'extended': {
      const [constant] = constantsOf(type.symbol);
      return constant ? program.textOf(constant.name) : placeholderOf(program, type.symbol.base.type);
    }
    case 'enum': {
      const [member] = type.symbol.members;
      return member ? program.textOf(member.name) : `min(${quoteName(type.symbol.name.text)})`;
    }
    case 'tuple':
    case 'record': {
      const label = (name: string): string => (type.kind === 'record' ? `${quoteName(name)}: ` : '');
      const fields = type.fields.map((field) => label(field.name) + placeholderOf(program, field.type));
      return `(${fields.join(', ')}${fields.length === 1 ? ',' : ''})`;
    }
    default:
      return LITERALS[type.kind] ?? 'true';
  }
}
