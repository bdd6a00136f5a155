/** The first pass: gives every top-level name a symbol, so that items may come in any order. */
import { problems } from '../diagnostics/catalogue.ts';
import type { Assignment, EnumItem, Expr, ExtendedItem, FunctionItem, Name, UnionItem } from '../syntax/tree.ts';
import { builtinNamed } from './builtin-table.ts';
import type { Checker } from './checker.ts';
import { unparenthesised } from './facts.ts';
import { resolveSignature } from './functions.ts';
import { markFunctionsToCopy } from './generics/copies.ts';
import { declareTemplate } from './generics/instances.ts';
import { libraryName } from './library-scope.ts';
import { declareLabels } from './named-fields.ts';
import {
  constantsOf,
  type ConstantSymbol,
  type ConstructorSymbol,
  eldestOf,
  type EnumSymbol,
  type ExtendedSymbol,
  type FunctionSymbol,
  type ModelSymbol,
  type UnionSymbol,
} from './symbols.ts';
import { resolveFields, resolveTypeDeclarations } from './type-declarations.ts';
import { INT, UNKNOWN } from './types.ts';

const NEW_KINDS = new Set<ModelSymbol['kind']>(['extended', 'constant', 'union', 'constructor']);

export function needsRespelling(name: string): boolean {
  return name === 'div' || name === 'mod';
}

function declareName(checker: Checker, symbol: ModelSymbol): void {
  const { name } = symbol;
  const earlier = checker.globals.names.get(name.text);
  checker.facts.symbols.set(name, symbol);
  if (!earlier) checker.globals.names.set(name.text, symbol);
  else if (name.text && (NEW_KINDS.has(symbol.kind) || NEW_KINDS.has(earlier.kind))) {
    checker.report(name, problems.declaredTwice(name.text, earlier.name));
  }
}

function declareExtended(checker: Checker, item: ExtendedItem): void {
  const base = { kind: 'scalar', type: INT } as const;
  const owner: ExtendedSymbol = { kind: 'extended', name: item.name, item, base, left: [], right: [] };
  const constant = (name: Name): ConstantSymbol => ({ kind: 'constant', name, owner });
  owner.left = item.left.map(constant);
  owner.right = item.right.map(constant);
  declareName(checker, owner);
  const { constants, homonyms } = checker.globals;
  for (const symbol of constantsOf(owner)) {
    const earlier = constants.get(symbol.name.text) ?? [];
    constants.set(symbol.name.text, [...earlier, symbol]);
    checker.facts.symbols.set(symbol.name, symbol);
    if (earlier.length === 0) declareName(checker, symbol);
    else homonyms.add(symbol.name.text);
  }
}

/** Types may share a constant, unless they belong to one hierarchy. */
function reportConstantClashes(checker: Checker): void {
  for (const [text, symbols] of checker.globals.constants) {
    for (const symbol of symbols) {
      const first = symbols.find(({ owner }) => eldestOf(owner) === eldestOf(symbol.owner))!;
      if (text && first !== symbol) checker.report(symbol.name, problems.declaredTwice(text, first.name));
    }
  }
}

function declareUnion(checker: Checker, item: UnionItem): void {
  const owner: UnionSymbol = { kind: 'union', name: item.name, item, constructors: [], minLevel: 0, maxLevel: 0 };
  declareName(checker, owner);
  for (const { name, fields } of item.constructors) {
    const symbol: ConstructorSymbol = {
      kind: 'constructor',
      name,
      owner,
      minLevel: 0,
      fields: fields.map((field) => ({ domain: { kind: 'scalar', type: INT }, text: checker.program.textOf(field) })),
    };
    const earlier = checker.globals.constructors.get(name.text);
    if (earlier) checker.report(name, problems.declaredTwice(name.text, earlier.name));
    else checker.globals.constructors.set(name.text, symbol);
    checker.facts.symbols.set(name, symbol);
    owner.constructors.push(symbol);
  }
  declareLabels(checker, owner);
  if (item.parameters.length === 0) return;
  checker.hasGenerics = true;
  declareTemplate(checker, owner, (instance) => resolveFields(checker, instance));
}

export function functionSymbol(item: FunctionItem): FunctionSymbol {
  const resultDomain = { kind: 'inferred', type: UNKNOWN } as const;
  return {
    kind: 'function',
    name: item.name,
    item,
    parameters: [],
    parameterDomains: [],
    result: UNKNOWN,
    resultDomain,
  };
}

function declareFunction(checker: Checker, item: FunctionItem): void {
  const symbol = functionSymbol(item);
  const overloads = checker.globals.functions.get(item.name.text) ?? [];
  overloads.push(symbol);
  checker.globals.functions.set(item.name.text, overloads);
  checker.facts.symbols.set(item.name, symbol);
}

function enumSymbol(item: EnumItem): EnumSymbol {
  const { name, value } = item;
  return { kind: 'enum', name, item, value, members: [], constructors: [], open: false, respelt: false };
}

/** The operands of the `++` that defines an enum. */
export function enumParts(value: Expr): Expr[] {
  const part = unparenthesised(value);
  if (part.kind !== 'binary' || part.operator.text !== '++') return [part];
  return [...enumParts(part.left), ...enumParts(part.right)];
}

function declareMembers(checker: Checker, owner: EnumSymbol): void {
  owner.open = !owner.value;
  for (const part of owner.value ? enumParts(owner.value) : []) {
    if (part.kind === 'set' || part.kind === 'array') {
      for (const element of part.elements.filter((element) => element.kind === 'identifier')) {
        const name = { file: element.file, start: element.start, end: element.end, text: element.name };
        const member = { kind: 'member', name, owner } as const;
        owner.members.push(member);
        owner.respelt ||= needsRespelling(name.text);
        declareName(checker, member);
        checker.facts.symbols.delete(name);
        checker.facts.symbols.set(element, member);
      }
    } else if (part.kind === 'call' && part.args.length === 1 && !['_', 'anon_enum'].includes(part.callee.text)) {
      const symbol = { kind: 'enum-constructor', name: part.callee, owner, argument: part.args[0].value } as const;
      owner.constructors.push(symbol);
      checker.globals.enumConstructors.set(part.callee.text, symbol);
      checker.facts.symbols.set(part.callee, symbol);
    } else owner.open = true;
  }
}

function attach(checker: Checker, { name, value }: Assignment): void {
  const symbol = checker.globals.names.get(name.text);
  if (symbol?.kind !== 'variable' && symbol?.kind !== 'enum') return;
  checker.facts.symbols.set(name, symbol);
  symbol.value ??= value;
}

function reportConstructorClashes(checker: Checker): void {
  for (const { name, fields } of checker.globals.constructors.values()) {
    const { names, enumConstructors } = checker.globals;
    const other = fields.length > 0 ? enumConstructors.get(name.text) : names.get(name.text);
    if (other && ['variable', 'member', 'constant', 'enum-constructor'].includes(other.kind)) {
      const [first, second] = [name, other.name].toSorted((a, b) => a.start - b.start);
      checker.report(second, problems.declaredTwice(name.text, first));
    }
  }
}

function findHomonyms({ globals }: Checker): void {
  for (const [name, { fields }] of globals.constructors) {
    const kind = globals.names.get(name)?.kind;
    const isFunction =
      globals.functions.has(name) || libraryName(name) || builtinNamed(name).own || builtinNamed(name).yields;
    if (fields.length > 0 ? isFunction : kind === 'enum' || kind === 'extended') globals.homonyms.add(name);
  }
  globals.hasHomonymousConstructor = [...globals.homonyms].some((name) => globals.constructors.has(name));
}

function declareGlobals(checker: Checker): void {
  const { items } = checker.program;
  for (const item of items) {
    if (item.kind === 'extended') declareExtended(checker, item);
    else if (item.kind === 'union') declareUnion(checker, item);
    else if (item.kind === 'function') declareFunction(checker, item);
    else if (item.kind === 'enum') declareName(checker, enumSymbol(item));
    else if (item.kind === 'alias') declareName(checker, { kind: 'alias', name: item.name, item });
    else if (item.kind === 'declaration') {
      const { name, value } = item;
      declareName(checker, { kind: 'variable', role: 'global', name, type: UNKNOWN, declaration: item, value });
    }
  }
  for (const item of items) if (item.kind === 'assignment') attach(checker, item);
  const enums = [...checker.globals.names.values()].filter((symbol) => symbol.kind === 'enum');
  for (const symbol of enums) declareMembers(checker, symbol);
  checker.globals.unseenMembers = enums.some(({ value }) => !value);
  reportConstructorClashes(checker);
  findHomonyms(checker);
  markFunctionsToCopy(checker);
}

/** Declares the top-level names, and resolves the types that checking any expression may need. */
export function startChecking(checker: Checker): Checker {
  declareGlobals(checker);
  resolveTypeDeclarations(checker);
  reportConstantClashes(checker);
  for (const symbol of [...checker.globals.functions.values()].flat()) resolveSignature(checker, symbol);
  return checker;
}
