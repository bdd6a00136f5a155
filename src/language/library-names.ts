/** The names that a model does not declare: MiniZinc's library, and Spelter's own. */
import type { Analysis } from '../compiler/check/check.ts';
import type { Application } from '../compiler/check/facts.ts';
import { isWithin, libraryName } from '../compiler/check/library-scope.ts';
import type { LibraryDocs, LibraryEntry } from '../compiler/library/library.ts';
import { library } from '../compiler/library/standard.ts';
import type { SymbolKind } from './api.ts';
import { plainFormulas } from './formulas.ts';

export interface Documented {
  signature: string;
  doc: string;
}

export const BUILT_INS: ReadonlyMap<string, Documented[]> = new Map([
  [
    'eq',
    [
      {
        signature: 'predicate eq(var $T: a, var $T: b)',
        doc: 'True when both are the same value. Unlike `=`, it cannot be redefined.',
      },
    ],
  ],
  [
    'sv',
    ['array[int] of var $T: values', 'var $T: value'].map((parameter) => ({
      signature: `predicate sv(${parameter})`,
      doc: "True when each value is a standard one: it lies in its type's parent, and is none of the constants that the type adds.",
    })),
  ],
  [
    'size',
    [
      {
        signature: 'function var int: size(var $T: term)',
        doc: 'The number of constructors in a term that have fields and belong to a recursive type: the length of a list, or the nodes of a tree.',
      },
    ],
  ],
  [
    'level',
    [
      {
        signature: 'function var int: level(var $T: term)',
        doc: 'How deeply the constructors of a term nest. One without fields has level 0.',
      },
    ],
  ],
  [
    'prdf',
    [
      {
        signature: 'a prdf(op) b',
        doc: 'The operation of the parent type, whatever has been redefined. For a function, write `prdf(f)(a, …)`. It has a meaning only where `sv` holds of the operands.',
      },
    ],
  ],
]);

export function isCallable({ signature }: Pick<LibraryEntry, 'signature'>): boolean {
  return /^(function|predicate|test|annotation) /.test(signature);
}

export function kindOfLibraryName(name: string): SymbolKind | undefined {
  if (BUILT_INS.has(name)) return 'function';
  const signature = library.entries[name]?.[0].signature;
  if (signature === undefined) return undefined;
  if (/^(annotation|ann:|function ann:)/.test(signature)) return 'annotation';
  if (/^(predicate|test) /.test(signature)) return 'predicate';
  if (signature.startsWith('function ')) return 'function';
  if (!signature.startsWith('enum ')) return 'parameter';
  return signature.startsWith(`enum ${name} `) ? 'type' : 'enum-member';
}

/** A name's overloads. One without documentation of its own borrows the first that there is. */
export function overloadsOf(name: string, docs: LibraryDocs): Documented[] {
  const entries = library.entries[name];
  if (!entries) return BUILT_INS.get(name) ?? [];
  const fallback = docs[name].find(Boolean) ?? '';
  return entries.map(({ signature }, index) => ({ signature, doc: plainFormulas(docs[name][index] || fallback) }));
}

/** Which of a library name's callable overloads an application resolves to, or -1. */
export function resolvedOverload({ facts }: Analysis, name: string, application: Application | undefined): number {
  const resolution = application && facts.resolutions.get(application);
  const signature = resolution?.kind === 'library' ? resolution.signature : undefined;
  const signatures = libraryName(name)?.signatures;
  return signature && signatures ? signatures.indexOf(signature) : -1;
}

export function includesOf({ program }: Analysis): Set<string> {
  return new Set(program.items.flatMap((item) => (item.kind === 'include' ? [item.path] : [])));
}

/** The file that the model would have to include to use this name, if it does not yet. */
export function missingInclude(included: Set<string>, name: string): string | undefined {
  const entries = library.entries[name];
  if (!entries || entries.some((entry) => isWithin(included, name, entry))) return undefined;
  return (entries.find(({ file }) => file === `${name}.mzn`) ?? entries[0]).file;
}

/** A documentation text's paragraphs and list items, each on one line. */
export function paragraphsOf(doc: string): string[] {
  return doc
    .split(/\n\s*\n|\n(?=- )/)
    .map((paragraph) => paragraph.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}
