/** The types of MiniZinc's library, parsed from its signatures when a name is first used. */
import { library } from '../library/standard.ts';
import { parse } from '../syntax/index.ts';
import type { Item, TypeExpr } from '../syntax/tree.ts';
import type { Signature } from './symbols.ts';
import {
  ANN,
  BOOL,
  byName,
  INT,
  isVariable,
  setOf,
  tupleOf,
  type Type,
  UNKNOWN,
  variableIf,
  withInst,
  withOptional,
} from './types.ts';

interface LibraryName {
  signatures: Signature[];
  /** Its type when it stands alone, as a constant or an annotation without arguments. */
  value?: Type;
}

const parsed = new Map<string, LibraryName>();

function unqualified(syntax: TypeExpr): Type {
  switch (syntax.kind) {
    case 'primitive-type':
      return { kind: syntax.name, variable: false, optional: false };
    case 'generic-type':
      return { kind: 'generic', name: syntax.name, any: syntax.any, variable: false, optional: false };
    case 'set-type':
      return setOf(typeOf(syntax.element), false);
    case 'array-type': {
      const indices = syntax.indices.map(({ type }) => typeOf(type));
      return { kind: 'array', indices: indices.length > 0 ? indices : [INT], element: typeOf(syntax.element) };
    }
    case 'tuple-type':
      return tupleOf(syntax.fields.map(typeOf));
    case 'record-type':
      return {
        kind: 'record',
        fields: byName(syntax.fields.map((f) => ({ name: f.name.text, type: typeOf(f.type) }))),
      };
    default:
      return UNKNOWN;
  }
}

function typeOf(syntax: TypeExpr): Type {
  const type = unqualified(syntax);
  return 'optional' in syntax ? withOptional(variableIf(syntax.inst === 'var', type), syntax.optional) : type;
}

/** The result of a function that does not write one. */
export function impliedResult(keyword: 'function' | 'predicate' | 'test' | 'annotation'): Type {
  return keyword === 'annotation' ? ANN : withInst(BOOL, keyword === 'predicate');
}

function add(entry: LibraryName, item: Item | undefined): void {
  if (item?.kind !== 'function') {
    entry.value = item?.kind === 'declaration' ? typeOf(item.type) : UNKNOWN;
    return;
  }
  const result = item.result ? typeOf(item.result) : impliedResult(item.keyword);
  const parameters = item.parameters.map(({ name, type, value }) => ({
    name: name?.text,
    type: typeOf(type),
    hasDefault: !!value,
  }));
  entry.signatures.push({ parameters, result });
  // `complete` is both a predicate and an annotation. Alone, it is the annotation.
  if (result.kind === 'ann') entry.value = result;
  else if (parameters.length === 0) entry.value ??= result;
}

export function libraryName(name: string): LibraryName | undefined {
  const entries = library.entries[name];
  if (!entries) return undefined;
  if (!parsed.has(name)) {
    const entry: LibraryName = { signatures: [] };
    for (const { signature } of entries) add(entry, parse({ name, text: signature }).tree.items[0]);
    parsed.set(name, entry);
  }
  return parsed.get(name);
}

/** False for a name such as a global constraint's, which only the solver can evaluate. */
export function hasParameterVersion(name: string): boolean {
  return libraryName(name)?.signatures.some(({ result }) => !isVariable(result)) ?? false;
}

/** MiniZinc generates these, or declares them where the signatures do not show it. */
export function isImplicitName(name: string): boolean {
  return /^(_|mzn_)/.test(name) || name === 'output' || name === 'anon_enum';
}
