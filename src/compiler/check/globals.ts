import type {
  ConstantSymbol,
  ConstructorSymbol,
  EnumConstructorSymbol,
  ExtendedSymbol,
  FunctionSymbol,
  ModelSymbol,
  UnionSymbol,
  VariableSymbol,
} from './symbols.ts';

/** The model's top-level names. Constructors stand apart, since one may share its name with a type or a variable. */
export class Globals {
  /** Variables, types, enum members and extended constants, in source order. */
  readonly names = new Map<string, ModelSymbol>();
  readonly constructors = new Map<string, ConstructorSymbol>();
  /** All constants of each name. `names` has the first. */
  readonly constants = new Map<string, ConstantSymbol[]>();
  readonly enumConstructors = new Map<string, EnumConstructorSymbol>();
  readonly functions = new Map<string, FunctionSymbol[]>();
  /** The constructors' names that are also a function's or a set's, and those that several constants have. */
  readonly homonyms = new Set<string>();
  /** The instances of generic unions that the model has values of, once it is checked. */
  instances: UnionSymbol[] = [];
  hasHomonymousConstructor = false;
  /** True while an enum lacks its data, so that any unknown name may be a member. */
  unseenMembers = false;

  /** What a bare name means in an expression or a pattern. */
  value(name: string): ModelSymbol | undefined {
    const constructor = this.constructors.get(name);
    return constructor?.fields.length === 0 ? constructor : this.names.get(name);
  }

  get variables(): VariableSymbol[] {
    return [...this.names.values()].filter((symbol) => symbol.kind === 'variable');
  }

  get extendedTypes(): ExtendedSymbol[] {
    return [...this.names.values()].filter((symbol) => symbol.kind === 'extended');
  }

  get declaredUnions(): UnionSymbol[] {
    return [...this.names.values()].filter((symbol) => symbol.kind === 'union');
  }

  get templates(): UnionSymbol[] {
    return this.declaredUnions.filter(({ instance }) => instance);
  }

  /** Those that terms can have: a generic union counts through its instances. */
  get unions(): UnionSymbol[] {
    return [...this.declaredUnions.filter(({ instance }) => !instance), ...this.instances];
  }
}
