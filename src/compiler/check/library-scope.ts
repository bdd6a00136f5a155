/** The types of MiniZinc's library, parsed from its signatures when a name is first used. */
import type { LibraryEntry } from '../library/library.ts';
import { library } from '../library/standard.ts';
import { parse } from '../syntax/index.ts';
import type { TypeExpr } from '../syntax/tree.ts';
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
  /** Where each signature is declared. */
  entries: LibraryEntry[];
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

function add(entry: LibraryName, source: LibraryEntry): void {
  const item = parse({ name: source.file, text: source.signature }).tree.items.at(0);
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
  entry.entries.push(source);
  // `complete` is both a predicate and an annotation. Alone, it is the annotation.
  if (result.kind === 'ann') entry.value = result;
  else if (parameters.length === 0) entry.value ??= result;
}

export function libraryName(name: string): LibraryName | undefined {
  const entries = library.entries[name];
  if (!entries) return undefined;
  if (!parsed.has(name)) {
    const entry: LibraryName = { signatures: [], entries: [] };
    for (const source of entries) add(entry, source);
    parsed.set(name, entry);
  }
  return parsed.get(name);
}

/** Whether these includes declare the entry, as far as the paths tell: a library file may include others. */
export function isWithin(included: ReadonlySet<string>, name: string, { file, implicit }: LibraryEntry): boolean {
  return (
    implicit ||
    included.has(file) ||
    included.has(`${name}.mzn`) ||
    included.has(file.replace(/\/.*/, '/all.mzn')) ||
    (included.has('globals.mzn') && !/\/|^(chuffed|gecode)\.mzn$/.test(file))
  );
}

/** The versions of a function that a model with these includes can call. */
export function signaturesWithin(included: ReadonlySet<string>, name: string): Signature[] {
  const { signatures = [], entries = [] } = libraryName(name) ?? {};
  return signatures.filter((_, at) => isWithin(included, name, entries[at]));
}

/** The file that declares the versions of a name, or of the given one, that a model with these includes lacks. */
export function fileToInclude(included: ReadonlySet<string>, name: string, version?: Signature): string | undefined {
  const { signatures = [], entries = [] } = libraryName(name) ?? {};
  const lacking = entries.filter(
    (entry, at) => (version ?? signatures[at]) === signatures[at] && !isWithin(included, name, entry),
  );
  if (lacking.length === 0) return undefined;
  return library.files.includes(`${name}.mzn`) ? `${name}.mzn` : lacking[0].file;
}

/** False for a name such as a global constraint's, which only the solver can evaluate. */
export function hasParameterVersion(name: string): boolean {
  return libraryName(name)?.signatures.some(({ result }) => !isVariable(result)) ?? false;
}

/** MiniZinc generates these, or declares them where the signatures do not show it. */
export function isImplicitName(name: string): boolean {
  return /^(_|mzn_)/.test(name) || name === 'output' || name === 'anon_enum';
}
