/** One slip in a declaration makes errors of its uses. This finds the declaration that would mend them all. */
import type { ModelSymbol } from '../check/symbols.ts';
import { place, spanOf } from '../diagnostics/catalogue.ts';
import { causes } from '../diagnostics/causes.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { distance } from '../diagnostics/spelling.ts';
import type { Span } from '../source.ts';
import { descendants, type Item, type Name, type Node, quoteName, type TypeExpr } from '../syntax/index.ts';
import { type Draft, errorsIn, faultsOf, type Trials } from './trials.ts';

const UNKNOWN_NAMES = new Set(['unknown-name', 'unknown-function', 'unknown-constructor', 'unknown-field']);
const MAX_NAMES = 3;
const MAX_NAME_LENGTH = 60;
const MAX_TYPES_TRIED = 30;

const within = (inner: Span, outer: Span): boolean =>
  inner.file === outer.file && outer.start <= inner.start && inner.end <= outer.end;

/** The names that are declared and never used, the fields of records among them. */
function unusedNames({ facts, program }: Draft): { name: Name; kind?: ModelSymbol['kind'] }[] {
  const used = new Set<ModelSymbol>();
  for (const [use, symbol] of facts.symbols) if (!within(use, symbol.name)) used.add(symbol);
  const symbols = [...new Set(facts.symbols.values())].filter((symbol) => !used.has(symbol));
  const records = [...descendants(program.items)].filter((node) => node.kind === 'record-type');
  return [...symbols, ...records.flatMap(({ fields }) => fields)];
}

/**
 * The declaration is the misspelt one when the rest of the text, comments included, favours the spelling of the uses.
 * Gives the diagnostics with an error at each such declaration, whose fix the uses then offer too. Where the
 * two spellings are even, the use points to the declaration and offers both fixes.
 */
export function blameNames(diagnostics: Diagnostic[], draft: Draft, trials: Trials): Diagnostic[] {
  const { program } = draft;
  const unknown = diagnostics.filter(({ code, span }) => UNKNOWN_NAMES.has(code) && !/\.json$/i.test(span.file));
  if (unknown.length === 0 || trials.isSpent) return diagnostics;
  const words = program.files.flatMap(({ text }) => text.match(/\w+/g) ?? []);
  const lowered = words.map((word) => word.toLowerCase());
  const frequency = (name: string): number =>
    words.filter((word) => word === name).length + lowered.filter((word) => word === name.toLowerCase()).length;
  const unused = unusedNames(draft);
  let blamed = diagnostics;
  for (const name of [...new Set(unknown.map(({ span }) => program.textOf(span)))].slice(0, MAX_NAMES)) {
    if (name.length > MAX_NAME_LENGTH) continue;
    const uses = unknown.filter(({ span }) => program.textOf(span) === name);
    const isNear = (text: string): boolean =>
      text !== name &&
      Math.abs(text.length - name.length) < 3 &&
      distance(text.toLowerCase(), name.toLowerCase()) <= (name.length > 6 ? 2 : 1);
    const declared = unused.find(({ name: one, kind }) => {
      if (kind === 'function' && uses[0].code !== 'unknown-function') return false;
      if (!isNear(one.text) || frequency(one.text) > frequency(name)) return false;
      // Any two letters are one edit apart.
      if (name.length === 1 && !program.items.some((item) => within(one, item) && within(uses[0].span, item)))
        return false;
      const after = trials.after([{ span: spanOf(one), text: name }]);
      return after && errorsIn(after.diagnostics).length <= errorsIn(diagnostics).length - uses.length;
    })?.name;
    if (!declared) continue;
    const cause = place(declared, causes.misspeltDeclaration(uses[0].code, declared, name, uses[0].span));
    const help = `Its declaration spells it \`${declared.text}\`.`;
    const isLikelier = frequency(declared.text) < frequency(name);
    const related = [{ span: cause.span, label: 'this is never used' }];
    const told = (use: Diagnostic): Diagnostic =>
      isLikelier
        ? { ...use, help, fixes: cause.fixes }
        : { ...use, related, fixes: [...(use.fixes ?? []), ...cause.fixes!] };
    blamed = [...(isLikelier ? [cause] : []), ...blamed.map((one) => (uses.includes(one) ? told(one) : one))];
  }
  return blamed;
}

/** The parts of the written types in these nodes that name one type of values. */
function leavesIn(nodes: Node[]): TypeExpr[] {
  const indices = new Set<Node>();
  return [...descendants(nodes)].filter((node): node is TypeExpr => {
    if (node.kind === 'array-type') for (const { type } of node.indices) indices.add(type);
    return (node.kind === 'primitive-type' || node.kind === 'domain-type') && !indices.has(node);
  });
}

function declaredTypes(symbol: ModelSymbol): Node[] {
  switch (symbol.kind) {
    case 'variable':
      return symbol.declaration ? [symbol.declaration.type] : [];
    case 'function':
      return [...symbol.item.parameters, ...(symbol.item.result ? [symbol.item.result] : [])];
    case 'constructor':
      return symbol.owner.item.constructors.find(({ name }) => name === symbol.name)?.fields ?? [];
    case 'extended':
    case 'alias':
      return [symbol.item];
    default:
      return [];
  }
}

/** The written types that a fault may come from: those in its item, and those of the names that the item uses. */
function typesAround({ facts }: Draft, item: Item): Node[] {
  const used = [...facts.symbols].filter(([use]) => within(use, item)).flatMap(([, symbol]) => declaredTypes(symbol));
  return [item, ...new Set(used)];
}

/** The model's own definitions of a name, where they do not take a call. Then either side may be wrong. */
function missedBy({ program, globals }: Draft, { code, span }: Diagnostic): ModelSymbol[] {
  const isMiss = ['no-overload', 'no-operator'].includes(code);
  return (isMiss && globals.functions.get(program.textOf(span))) || [];
}

/** The type with the level that it needs, if changing to it leaves no fault. */
function mending(suspect: TypeExpr, text: string, trials: Trials): string | undefined {
  const after = trials.after([{ span: spanOf(suspect), text }]);
  const left = after && faultsOf(after);
  if (left?.length === 0) return text;
  const needsLevel = left?.length === 1 && left[0].code === 'missing-level' && left[0].span.start === suspect.start;
  return needsLevel && left[0].fixes ? text + left[0].fixes[0].edits[0].text : undefined;
}

/** The one written type that, changed, leaves no fault. A single fault is mostly no evidence against it. */
export function blameType(draft: Draft, trials: Trials): Diagnostic | undefined {
  const { program, globals } = draft;
  const faults = faultsOf(draft);
  const isInData = faults.some(({ span }) => /\.json$/i.test(span.file));
  if (faults.length === 0 || trials.isSpent || isInData || faults.some(({ code }) => UNKNOWN_NAMES.has(code)))
    return undefined;
  if (faults.length === 1 && missedBy(draft, faults[0]).length === 0) return undefined;
  const items = faults.map(({ span }) => program.items.find((item) => within(span, item)));
  if (!items.every((item) => item !== undefined)) return undefined;
  const missed = [...new Set(faults.flatMap((fault) => missedBy(draft, fault)))].flatMap(declaredTypes);
  // An operator is as likely to lack a definition as its operand is to have the wrong type.
  const onlyMissed = faults.every(({ code }) => code === 'no-operator');
  const sets = [...new Set(items)].map(
    (item) => new Set(leavesIn([...missed, ...(onlyMissed ? [] : typesAround(draft, item))])),
  );
  // Any type would do for a parameter that is never used, so changing it shows nothing.
  const parameters = [...globals.functions.values()].flat().flatMap(({ item }) => item.parameters);
  const idle = new Set(leavesIn(parameters.filter(({ name }) => !name || !draft.facts.variable(name).used)));
  const suspects = [...new Set(sets.flatMap((set) => [...set]))].filter((suspect) => !idle.has(suspect));

  // The types that the messages speak of go first.
  const spoken = faults.map(({ message, label }) => new Set(`${message} ${label}`.match(/\w+/g)));
  const mentions = (text: string): number => spoken.filter((words) => words.has(text)).length / spoken.length;
  const named = [...globals.names.values()].filter(({ kind }) => ['union', 'extended', 'enum'].includes(kind));
  // One float among the integers is more likely the slip than any declaration.
  const floats = [...descendants([...new Set(items)])].filter(
    (node) => node.kind === 'literal' && node.type === 'float',
  );
  const types = [
    'int',
    'bool',
    ...(floats.length === 1 ? [] : ['float']),
    ...named.map(({ name }) => quoteName(name.text)),
  ];
  const changes = suspects.flatMap((suspect) => {
    const [, inst, written] = /^((?:(?:var|par|opt)\s+)*)(.*)$/s.exec(program.textOf(suspect))!;
    const reach = sets.filter((set) => set.has(suspect)).length / sets.length;
    const others = types
      .filter((type) => type !== written)
      .map((type) => ({ text: inst + type, hint: mentions(type) }));
    if (!inst)
      others.push({ text: `var ${written}`, hint: mentions('var') + mentions('parameter') + mentions('parameters') });
    return others.map(({ text, hint }) => ({
      suspect,
      text,
      rank: 2 * reach + mentions(/\w*/.exec(written)![0]) + hint,
    }));
  });
  for (const { suspect, text } of changes.toSorted((a, b) => b.rank - a.rank).slice(0, MAX_TYPES_TRIED)) {
    const wanted = mending(suspect, text, trials);
    if (!wanted) continue;
    if (faults.some(({ span }) => within(span, suspect))) return undefined;
    return place(suspect, causes.wrongDeclaredType(suspect, program.textOf(suspect), wanted, faults[0].span));
  }
  return undefined;
}
