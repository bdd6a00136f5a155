/** The models that the reference understands. Nothing here is shared with the compiler. */

/** An enum member, an extended constant and a constructor without fields are their names. A float is its spelling. */
export type Value =
  | number
  | boolean
  | string
  | { kind: 'term'; name: string; items: Value[] }
  | { kind: 'set'; items: Value[] }
  | { kind: 'array'; first: number; items: Value[] }
  | { kind: 'tuple'; labels?: string[]; items: Value[] };

export type Compound = Extract<Value, object>;

export interface Constructor {
  name: string;
  fields: Domain[];
  /** Its fields have names, which `fieldName` gives. */
  labelled?: boolean;
}

export const fieldName = ({ name }: Constructor, at: number): string => `${name}_${at}`;

export type EnumType = { kind: 'enum'; name: string; constructors: Constructor[] };
export type UnionType = { kind: 'union'; name: string; constructors: Constructor[] };
export type ExtendedType = { kind: 'extended'; name: string; left: string[]; base: Domain; right: string[] };
export type DeclaredType = EnumType | UnionType | ExtendedType;

export type Type =
  | { kind: 'int' }
  | { kind: 'bool' }
  | { kind: 'float' }
  | DeclaredType
  | { kind: 'set'; element: Type }
  | { kind: 'array'; element: Type }
  /** With labels, a record. */
  | { kind: 'tuple'; labels?: string[]; fields: Type[] };

/** What a declaration allows. `name` is a parameter that stands for the values or the level. */
export type Domain = { type: Type } & (
  | { kind: 'whole' }
  | { kind: 'listed'; values: Value[]; name?: string }
  /** Of floats. */
  | { kind: 'span'; low: number; high: number }
  /** Of terms. With a `size`, the level may be infinite. */
  | { kind: 'level'; level: number; name?: string; size?: number; sizeName?: string }
  | { kind: 'set'; element: Domain }
  | { kind: 'array'; element: Domain; first: number; size: number }
  | { kind: 'tuple'; labels?: string[]; fields: Domain[] }
);

/** Names may shadow each other; ids are unique. */
export interface Binding {
  id: number;
  name: string;
  type: Type;
  /** A parameter, and not a variable. */
  fixed: boolean;
}

export interface Declaration {
  binding: Binding;
  domain: Domain;
  value?: Expr;
  /** Written with `any`. */
  inferred?: boolean;
  /** The value stands in the data file. */
  inData?: boolean;
  /** Written without its value, to which a constraint then holds it. */
  pinned?: boolean;
}

export type Pattern =
  | { kind: 'any'; binding?: Binding }
  | { kind: 'value'; value: Value }
  | { kind: 'range'; low: number; high: number }
  | { kind: 'either'; options: Pattern[] }
  | { kind: 'named'; binding: Binding; inner: Pattern }
  /** Without a name, a tuple. */
  | { kind: 'parts'; name?: string; parts: Pattern[] };

export type Branch = { pattern: Pattern; guard?: Expr; body: Expr };
export type LetItem = Declaration | { constraint: Expr };

/** `type` is the exact static type, on which `sv` and the choice among definitions depend. */
export type Expr = { type: Type } & (
  | { kind: 'literal'; value: Value; spelling?: string }
  | { kind: 'name'; binding: Binding }
  /**
   * An operator or a function: the model's `definition`, or else the language's own. With `parent`, it is the operation
   * of that type's parent, written with `prdf` unless it is `implicit`. An implicit `bool2int` is a coercion.
   */
  | { kind: 'apply'; name: string; args: Expr[]; definition?: number; parent?: ExtendedType; implicit?: boolean }
  /** `forall`, `exists`, `sum` or `product`, over the model's `definition` of the operator if there is one. */
  | { kind: 'fold'; name: string; args: [Expr]; definition?: number }
  | { kind: 'term'; maker: Constructor; args: Expr[] }
  /** A set, array, tuple or record, as the type says. */
  | { kind: 'collection'; args: Expr[] }
  | { kind: 'field'; args: [Expr]; position: number }
  /** A term's field, by its name. */
  | { kind: 'read'; args: [Expr]; maker: Constructor; position: number }
  | { kind: 'is'; args: [Expr]; pattern: Pattern }
  | { kind: 'if'; args: [Expr, Expr, Expr] }
  /**
   * Locals without a value may have any, unless they are `determined`, so that the constraints leave them just one, or
   * `anonymous`, so that only the body is written, with `_` for each.
   */
  | { kind: 'let'; items: LetItem[]; body: Expr; locals?: 'determined' | 'anonymous' }
  | { kind: 'case'; subject: Expr; arrow: '=>' | '-->'; branches: Branch[] }
  | { kind: 'comprehension'; binding: Binding; source: Expr; where?: Expr; body: Expr }
);

export interface Signature {
  id: number;
  name: string;
  parameters: Binding[];
  result: Type;
  /** Takes and gives parameters only. */
  fixed?: boolean;
}

export type Definition = Signature & { body: Expr };

export interface Model {
  types: DeclaredType[];
  definitions: Definition[];
  /** Each refers only to earlier ones. */
  declarations: Declaration[];
  constraints: Expr[];
  objective?: { sense: 'minimize' | 'maximize'; value: Expr };
  /** What `int_search` is given. */
  search?: Expr;
  /** Shown after the variables. Without it, the model has no output item. */
  shown?: Expr[];
  dataFormat: 'dzn' | 'json';
  /** The items are written last to first. */
  reversed: boolean;
}

export const INT: Type = { kind: 'int' };
export const BOOL: Type = { kind: 'bool' };
export const FLOAT: Type = { kind: 'float' };

export const whole = (type: Type): Domain => ({ kind: 'whole', type });
export const setOf = (element: Type): Type => ({ kind: 'set', element });
export const arrayOf = (element: Type): Type => ({ kind: 'array', element });

export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  if ('element' in a && 'element' in b) return a.kind === b.kind && sameType(a.element, b.element);
  if (a.kind !== 'tuple' || b.kind !== 'tuple' || String(a.labels) !== String(b.labels)) return false;
  return a.fields.length === b.fields.length && a.fields.every((field, at) => sameType(field, b.fields[at]));
}

/** The type, its parent, and so on down to a standard type. */
export function ancestry(type: Type): Type[] {
  return type.kind === 'extended' ? [type, ...ancestry(type.base.type)] : [type];
}

export const rootOf = (type: Type): Type => ancestry(type).at(-1)!;

/** The standard values of a type. */
export function rootDomain(type: Type): Domain {
  if (type.kind !== 'extended') return whole(type);
  return type.base.type.kind === 'extended' ? rootDomain(type.base.type) : type.base;
}

/** Of types that extend one another, the one that holds the rest. */
export function widest(types: Type[]): Type {
  return types.reduce((a, b) => (ancestry(b).length > ancestry(a).length ? b : a));
}

/** Whether a value of the type may be or hold a float. */
export function hasFloat(type: Type, above: Type[] = []): boolean {
  if ('element' in type) return hasFloat(type.element, above);
  if (type.kind === 'tuple') return type.fields.some((field) => hasFloat(field, above));
  if (type.kind !== 'union') return rootOf(type) === FLOAT;
  const fields = above.includes(type) ? [] : type.constructors.flatMap((maker) => maker.fields);
  return fields.some((field) => hasFloat(field.type, [...above, type]));
}

export const constantsOf = ({ left, right }: ExtendedType): string[] => [...left, ...right];

export const isFree = (item: LetItem): item is Declaration => 'binding' in item && !item.value;

/** A copy with `change` applied to each direct part. */
export function mapParts(expr: Expr, change: (part: Expr) => Expr): Expr {
  if ('args' in expr) return { ...expr, args: expr.args.map((arg) => change(arg)) } as Expr;
  switch (expr.kind) {
    case 'let': {
      const items = expr.items.map((item) =>
        'constraint' in item ? { constraint: change(item.constraint) } : mapValue(item, change),
      );
      return { ...expr, items, body: change(expr.body) };
    }
    case 'case': {
      const subject = change(expr.subject);
      return {
        ...expr,
        subject,
        branches: expr.branches.map((branch) => ({
          ...branch,
          guard: branch.guard && change(branch.guard),
          body: change(branch.body),
        })),
      };
    }
    case 'comprehension':
      return { ...expr, source: change(expr.source), where: expr.where && change(expr.where), body: change(expr.body) };
    default:
      return expr;
  }
}

function mapValue(declaration: Declaration, change: (part: Expr) => Expr): Declaration {
  return { ...declaration, value: declaration.value && change(declaration.value) };
}

/** A copy with `change` applied to each outermost expression. */
export function mapExpressions(model: Model, change: (expr: Expr) => Expr): Model {
  return {
    ...model,
    constraints: model.constraints.map((constraint) => change(constraint)),
    declarations: model.declarations.map((declaration) => mapValue(declaration, change)),
    objective: model.objective && { ...model.objective, value: change(model.objective.value) },
    search: model.search && change(model.search),
    shown: model.shown?.map((expr) => change(expr)),
    definitions: model.definitions.map((definition) => ({ ...definition, body: change(definition.body) })),
  };
}

function collect(visit: (note: (expr: Expr) => Expr) => unknown): Expr[] {
  const found: Expr[] = [];
  const note = (expr: Expr): Expr => {
    found.push(expr);
    mapParts(expr, note);
    return expr;
  };
  visit(note);
  return found;
}

/** In preorder. */
export const descendants = (expr: Expr): Expr[] => collect((note) => mapParts(expr, note));
export const allExpressions = (model: Model): Expr[] => collect((note) => mapExpressions(model, note));

/** Drops the definitions that no item leads to. */
export function withoutUnused(model: Model): Model {
  let definitions: Model['definitions'] = [];
  for (let known = -1; known < definitions.length;) {
    known = definitions.length;
    const used = new Set(
      allExpressions({ ...model, definitions }).map((expr) => 'definition' in expr && expr.definition),
    );
    definitions = model.definitions.filter(({ id }) => used.has(id));
  }
  return { ...model, definitions };
}
