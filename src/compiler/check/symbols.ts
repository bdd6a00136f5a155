/** What names stand for. Later phases compare symbols, never names. */
import type {
  AliasItem,
  Declaration,
  EnumItem,
  Expr,
  ExtendedItem,
  FunctionItem,
  Name,
  TypeExpr,
  UnionItem,
} from '../syntax/tree.ts';
import type { Type } from './types.ts';

/** A type as declared, with its aliases expanded: a `Type` together with its sets, levels and index sets. */
export type Domain =
  | ScalarDomain
  | TermDomain
  | { kind: 'set'; type: Type; element: ScalarDomain; cardinality?: Expr }
  | { kind: 'array'; type: Type; indices: ScalarDomain[]; element: Domain }
  /** A record's `fields` are sorted by name, and `declared` has the names as they were written. */
  | { kind: 'struct'; type: Type; fields: { name: string; domain: Domain }[]; declared: string[] }
  /** `any` or `$T`: nothing is known but the type. */
  | { kind: 'inferred'; type: Type; limits?: Limits };

export interface TermDomain {
  kind: 'term';
  type: Type;
  union: UnionSymbol;
  level?: Expr;
  size?: Expr;
  syntax: TypeExpr;
}

export const hasBound = ({ level, size }: TermDomain): boolean => !!(level ?? size);

/** A standard or an extended scalar, perhaps confined to the set `within`. */
export interface ScalarDomain {
  kind: 'scalar';
  type: Type;
  within?: Expr;
}

export interface VariableSymbol {
  kind: 'variable';
  name: Name;
  role: 'global' | 'local' | 'parameter' | 'pattern' | 'generator';
  /** A global's type and domain are known only after `resolveGlobal`. */
  type: Type;
  domain?: Domain;
  declaration?: Declaration;
  /** Its definition, or the value that an assignment gives it. */
  value?: Expr;
  /** Whether it is a parameter of the enclosing function, or a strict part of one. */
  descent?: 'whole' | 'part';
  used?: boolean;
}

export interface Signature {
  parameters: { name?: string; type: Type; hasDefault: boolean }[];
  result: Type;
}

export interface FunctionSymbol extends Signature {
  kind: 'function';
  name: Name;
  item: FunctionItem;
  parameterDomains: Domain[];
  resultDomain: Domain;
  /** True when the language supplies its definition. */
  supplied?: boolean;
  /** True for a generic function that works on generic unions, and so is used only through its copies. */
  onlyCopied?: boolean;
  /** Set on a copy of a generic function that is made for particular extended or union types. */
  specialises?: { origin: FunctionSymbol; bindings: Bindings };
}

/** What each `$T` stands for. An index variable such as `$X` stands for an array type, of which only the indices count. */
export type Bindings = Map<string, Type>;

export interface EnumSymbol {
  kind: 'enum';
  name: Name;
  item: EnumItem;
  value?: Expr;
  members: MemberSymbol[];
  constructors: EnumConstructorSymbol[];
  /** True when it has members that no pattern can name, or when its data is missing. */
  open: boolean;
  /** True when a member is called `div` or `mod`, which MiniZinc does not allow. */
  respelt: boolean;
}

export interface MemberSymbol {
  kind: 'member';
  name: Name;
  owner: EnumSymbol;
}

export interface EnumConstructorSymbol {
  kind: 'enum-constructor';
  name: Name;
  owner: EnumSymbol;
  argument: Expr;
}

export interface AliasSymbol {
  kind: 'alias';
  name: Name;
  item: AliasItem;
  domain?: Domain;
}

export interface ExtendedSymbol {
  kind: 'extended';
  name: Name;
  item: ExtendedItem;
  parent?: ExtendedSymbol;
  /** The standard type at the root of the hierarchy. */
  base: ScalarDomain;
  /** In order, inherited constants included. */
  left: ConstantSymbol[];
  right: ConstantSymbol[];
}

export interface ConstantSymbol {
  kind: 'constant';
  name: Name;
  owner: ExtendedSymbol;
}

/** The values to which a type's argument keeps, as the `1..9` of `list(1..9)`. */
export interface Limits {
  /** Where they are declared, and the text of that. */
  declared?: { domain: Domain; text: string };
  /** The integers among them, where those are all and are known. */
  values?: [low: number, high: number][];
}

/** A generic union has an instance for each list of arguments. Its own symbol is that for its parameters. */
export interface Instance {
  template: UnionSymbol;
  args: Type[];
  /** The template's instance for these arguments. */
  with(args: Type[]): UnionSymbol;
}

export interface UnionSymbol {
  kind: 'union';
  name: Name;
  item: UnionItem;
  instance?: Instance;
  constructors: ConstructorSymbol[];
  /** The lowest level of any term, and the highest: `Infinity` for a type that is or contains a recursive one. */
  minLevel: number;
  maxLevel: number;
}

export interface ConstructorSymbol {
  kind: 'constructor';
  name: Name;
  owner: UnionSymbol;
  /** `text` is the type as written. */
  fields: { domain: Domain; text: string; label?: FieldSymbol }[];
  /** `Infinity` when a field has no value. */
  minLevel: number;
}

/** The constructors of one union share a field of one name. */
export interface FieldSymbol {
  kind: 'field';
  name: Name;
  owner: UnionSymbol;
}

export type ModelSymbol =
  | FieldSymbol
  | VariableSymbol
  | FunctionSymbol
  | EnumSymbol
  | MemberSymbol
  | EnumConstructorSymbol
  | AliasSymbol
  | ExtendedSymbol
  | ConstantSymbol
  | UnionSymbol
  | ConstructorSymbol;

export function constantsOf({ left, right }: ExtendedSymbol): ConstantSymbol[] {
  return [...left, ...right];
}

/** The type in its hierarchy that extends a standard one. */
export const eldestOf = (symbol: ExtendedSymbol): ExtendedSymbol => (symbol.parent ? eldestOf(symbol.parent) : symbol);

/** The domain and all the domains inside it. */
export function partsOf(domain: Domain): Domain[] {
  if (domain.kind === 'array') return [domain, ...partsOf(domain.element)];
  if (domain.kind === 'set') return [domain, domain.element];
  return domain.kind === 'struct' ? [domain, ...domain.fields.flatMap((field) => partsOf(field.domain))] : [domain];
}

/** The types of a constructor's fields that are themselves unions. */
export function childUnions({ fields }: ConstructorSymbol): UnionSymbol[] {
  return fields.flatMap(({ domain }) => (domain.kind === 'term' ? [domain.union] : []));
}
