/** The names that a model does not declare: MiniZinc's library, and Spelter's own. */
import type { Analysis } from '../compiler/check/check.ts';
import { operandsOf, type Application } from '../compiler/check/facts.ts';
import { libraryName } from '../compiler/check/library-scope.ts';
import { matches } from '../compiler/check/overloads.ts';
import { COERCION_COST } from '../compiler/check/relations.ts';
import type { Signature } from '../compiler/check/symbols.ts';
import { isOptional, UNKNOWN } from '../compiler/check/types.ts';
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
  if (!application || !signature || !signatures) return -1;
  if (!takesOptions(signature)) return signatures.indexOf(signature);
  // The checker needs only the result's type, and may settle on a form for option types where a plain one fits.
  const operands = operandsOf(application).map((operand) => ({ type: facts.types.get(operand) ?? UNKNOWN }));
  const [plain] = matches(
    signatures.filter((other) => !takesOptions(other)),
    operands,
  );
  return signatures.indexOf(plain && plain.cost < COERCION_COST ? plain.signature : signature);
}

function takesOptions({ parameters }: Signature): boolean {
  return parameters.some(({ type }) => isOptional(type.kind === 'array' ? type.element : type));
}

export function includesOf({ program }: Analysis): Set<string> {
  return new Set(program.items.flatMap((item) => (item.kind === 'include' ? [item.path] : [])));
}

/** The file that the model would have to include to use this name, if it does not yet. */
export function missingInclude(included: Set<string>, name: string): string | undefined {
  const entries = library.entries[name];
  if (!entries || entries.some(({ implicit }) => implicit)) return undefined;
  const reached = ({ file }: LibraryEntry): boolean =>
    included.has(file) ||
    included.has(`${name}.mzn`) ||
    included.has(file.replace(/\/.*/, '/all.mzn')) ||
    (included.has('globals.mzn') && !/\/|^(chuffed|gecode)\.mzn$/.test(file));
  if (entries.some(reached)) return undefined;
  return (entries.find(({ file }) => file === `${name}.mzn`) ?? entries[0]).file;
}

/** A documentation text's paragraphs and list items, each on one line. */
export function paragraphsOf(doc: string): string[] {
  return doc
    .split(/\n\s*\n|\n(?=- )/)
    .map((paragraph) => paragraph.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}
