/** Checks a pattern against the value that it takes apart, and binds its variables. */
import { problems } from '../diagnostics/catalogue.ts';
import type { Problem } from '../diagnostics/problem.ts';
import { nearestName } from '../diagnostics/spelling.ts';
import type { Span } from '../source.ts';
import { subpatternsOf } from '../syntax/children.ts';
import type { Name, Pattern } from '../syntax/tree.ts';
import type { Checker, Scope } from './checker.ts';
import { integersOf, isSubset } from './constants.ts';
import { domainWithInst } from './domains.ts';
import { checkExpr } from './expressions.ts';
import type { LiteralPattern, TypedPattern } from './facts.ts';
import { constructorIn } from './generics/arguments.ts';
import { fieldTexts, resolveLabels } from './named-fields.ts';
import { fitsAnyInst, join } from './relations.ts';
import { constantIn } from './shared-constants.ts';
import {
  constantsOf,
  type ConstructorSymbol,
  type Domain,
  type EnumConstructorSymbol,
  type MemberSymbol,
  type VariableSymbol,
} from './symbols.ts';
import { enumType, extendedType, INT, isVariable, nameOfType, type Type, unionType, UNKNOWN } from './types.ts';

const MIN_MISSPELT_LENGTH = 3;

/** A value that patterns are matched against. */
export interface Scrutinee {
  type: Type;
  domain?: Domain;
  descent?: VariableSymbol['descent'];
  /** The components of a tuple that is written out. */
  parts?: Scrutinee[];
}

export function componentsOf({ type, domain, descent, parts }: Scrutinee): Scrutinee[] {
  if (parts || type.kind !== 'tuple') return parts ?? [];
  const declared = domain?.kind === 'struct' ? domain.fields : [];
  return type.fields.map((field, at) => ({ type: field.type, domain: declared[at]?.domain, descent }));
}

export function argumentOf(checker: Checker, { argument, owner }: EnumConstructorSymbol): Domain {
  const type = checkExpr(checker, argument, checker.scopeOf(owner.item));
  return { kind: 'scalar', type: type.kind === 'set' ? type.element : INT, within: argument };
}

/** The names that match one value of the type. */
function atomsOf(type: Type): string[] {
  if (type.kind === 'bool') return ['true', 'false'];
  if (type.kind === 'enum') return type.symbol.members.map(({ name }) => name.text);
  if (type.kind === 'extended')
    return [...constantsOf(type.symbol).map(({ name }) => name.text), ...atomsOf(type.symbol.base.type)];
  const constructors = type.kind === 'union' ? type.symbol.constructors : [];
  return constructors.filter(({ fields }) => fields.length === 0).map(({ name }) => name.text);
}

const makersOf = (type: Type): string[] =>
  type.kind === 'union' ? type.symbol.constructors.map(({ name }) => name.text) : atomsOf(type);

export class PatternChecker {
  scope: Scope;
  /** False once a fault is reported, which makes coverage meaningless. */
  sound = true;
  /** True when a name that matches anything is reported, which explains why other branches are never taken. */
  doubtful = false;
  private readonly checker: Checker;
  private readonly variables: VariableSymbol[] = [];
  /** How many branches its alternatives that bind names stand for. */
  expansions = 1;
  private bound = new Map<string, Name>();
  /** Inside a later alternative: what the first one binds. */
  private shared = new Map<string, VariableSymbol>();
  /** True after `is`, where nothing is bound. */
  private readonly onlyTests: boolean;

  constructor(checker: Checker, scope: Scope, onlyTests = false) {
    this.onlyTests = onlyTests;
    this.checker = checker;
    this.scope = scope;
  }

  check(pattern: Pattern, subject: Scrutinee): TypedPattern {
    switch (pattern.kind) {
      case 'wildcard':
        return { kind: 'any' };
      case 'name':
        return this.name(pattern, pattern.name, subject);
      case 'literal':
        this.expect(pattern, { kind: pattern.type, variable: false, optional: false }, subject);
        return { kind: 'literal', value: pattern.value, span: pattern };
      case 'constructor':
        return this.applied(pattern, subject);
      case 'range':
        return this.range(pattern, subject);
      case 'alternatives':
        return this.alternatives(pattern.options, subject);
      case 'named': {
        const whole = this.name(pattern, pattern.name, subject);
        const inner = this.check(pattern.inner, subject);
        if (whole.kind === 'any') return whole.symbol ? { kind: 'named', symbol: whole.symbol, inner } : inner;
        this.refuse(pattern.name, problems.notANewName(pattern.name.text));
        return inner;
      }
      case 'tuple': {
        const parts = componentsOf(subject);
        if (parts.length === pattern.elements.length) return { kind: 'tuple', args: this.all(pattern.elements, parts) };
        this.mismatch(pattern, `tuple of ${pattern.elements.length}`, subject);
        return this.abandon(pattern.elements);
      }
    }
  }

  private refuse(span: Span, problem: Problem): TypedPattern {
    this.sound = false;
    this.checker.report(span, problem);
    return { kind: 'any' };
  }

  private range(pattern: Pattern & { kind: 'range' }, subject: Scrutinee): TypedPattern {
    const isMember = (end: Pattern): boolean =>
      end.kind === 'name' && this.checker.globals.value(end.name.text)?.kind === 'member';
    const stray = subpatternsOf(pattern).find(
      (end) => !isMember(end) && (end.kind !== 'literal' || end.type === 'bool'),
    );
    if (stray) return this.refuse(stray, problems.badRangeEnd());
    const [low, high] = [pattern.low, pattern.high].map((end) => end && this.check(end, subject));
    const standard = subject.type.kind === 'extended' ? subject.type.symbol.base.type : subject.type;
    const ends = [low, high].filter((end) => !!end);
    if (standard.kind !== 'enum') {
      if (!ends.every(({ kind }) => kind === 'literal')) return this.abandon([]);
      return {
        kind: 'range',
        low: low as LiteralPattern,
        high: high as LiteralPattern,
        real: standard.kind === 'float',
      };
    }
    const { members, open, constructors } = standard.symbol;
    if (open || constructors.length > 0) return this.refuse(pattern, problems.badRangeEnd());
    const placeOf = (end: TypedPattern): number => members.indexOf((end as { symbol: MemberSymbol }).symbol);
    const among = members.slice(low && placeOf(low), high && placeOf(high) + 1);
    return { kind: 'alternatives', options: among.map((symbol) => ({ kind: 'member', symbol })) };
  }

  private alternatives([first, ...others]: Pattern[], subject: Scrutinee): TypedPattern {
    const { bound: outer, shared, expansions } = this;
    const option = (pattern: Pattern): [TypedPattern, Name[], number] => {
      [this.bound, this.expansions] = [new Map(outer), 1];
      const typed = this.check(pattern, subject);
      return [typed, [...this.bound.values()].filter(({ text }) => !outer.has(text)), this.expansions];
    };
    const checked = [option(first)];
    const [[, names], bound] = [checked[0], this.bound];
    this.shared = new Map([...shared, ...names.map((name) => [name.text, this.checker.facts.variable(name)] as const)]);
    for (const other of others) {
      checked.push(option(other));
      const own = checked.at(-1)![1];
      const lacking = (some: Name[], rest: Name[]): Name | undefined =>
        some.find(({ text }) => !rest.some((one) => one.text === text));
      const [missing, extra] = [lacking(names, own), lacking(own, names)];
      if (missing ?? extra) this.refuse(missing ? other : first, problems.unevenAlternatives((missing ?? extra)!));
    }
    [this.bound, this.shared] = [bound, shared];
    this.expansions = expansions * (names.length > 0 ? checked.reduce((sum, [, , count]) => sum + count, 0) : 1);
    return { kind: 'alternatives', options: checked.map(([typed]) => typed) };
  }

  /** The variable of an earlier alternative, of which only what holds in both is still known. */
  private rebind(symbol: VariableSymbol, name: Name, { type, domain, descent }: Scrutinee): TypedPattern {
    this.checker.facts.symbols.set(name, symbol);
    if (nameOfType(type) !== nameOfType(symbol.type) && type.kind !== 'unknown' && symbol.type.kind !== 'unknown')
      this.refuse(name, problems.boundAtTwoTypes(name.text, nameOfType(symbol.type), nameOfType(type)));
    symbol.type = join(symbol.type, type) ?? symbol.type;
    const values = [domain, symbol.domain].map((one) => integersOf(this.checker.facts, one));
    if (!values[0] || !values[1] || !isSubset(values[0], values[1])) symbol.domain = undefined;
    if (descent !== symbol.descent) symbol.descent = descent && symbol.descent && 'whole';
    return { kind: 'any', symbol };
  }

  private all(patterns: Pattern[], subjects: Scrutinee[]): TypedPattern[] {
    return patterns.map((pattern, at) => this.check(pattern, subjects[at] ?? { type: UNKNOWN }));
  }

  /** Still binds the variables, so that the branch's body raises no further errors. */
  private abandon(patterns: Pattern[]): TypedPattern {
    this.sound = false;
    this.all(patterns, []);
    return { kind: 'any' };
  }

  private mismatch(pattern: Pattern, found: string, { type }: Scrutinee): void {
    this.sound = false;
    if (type.kind !== 'unknown') this.checker.report(pattern, problems.patternMismatch(found, nameOfType(type)));
  }

  private expect(pattern: Pattern, found: Type, subject: Scrutinee): void {
    const standard = subject.type.kind === 'extended' ? subject.type.symbol.base.type : subject.type;
    const sameKind = found.kind === 'extended' || found.kind === standard.kind || found.kind === 'int';
    if (subject.type.kind === 'unknown' || !sameKind || !fitsAnyInst(found, subject.type)) {
      this.mismatch(pattern, nameOfType(found), subject);
    }
  }

  private name(pattern: Pattern, name: Name, subject: Scrutinee): TypedPattern {
    const { checker } = this;
    const named = checker.globals.value(name.text);
    const symbol =
      named?.kind === 'constant'
        ? constantIn(checker, named, subject.type)
        : named?.kind === 'constructor'
          ? constructorIn(named, subject.type)
          : named;
    if (symbol?.kind === 'constant' || symbol?.kind === 'member' || symbol?.kind === 'constructor') {
      checker.facts.symbols.set(name, symbol);
      if (symbol.kind === 'constant') {
        this.expect(pattern, extendedType(symbol.owner), subject);
        return { kind: 'constant', symbol };
      }
      this.expect(pattern, symbol.kind === 'member' ? enumType(symbol.owner) : unionType(symbol.owner), subject);
      return symbol.kind === 'member' ? { kind: 'member', symbol } : { kind: 'constructor', symbol, args: [] };
    }
    if (this.onlyTests) {
      const bare = checker.globals.constructors.get(name.text) ?? checker.globals.enumConstructors.get(name.text);
      if (!bare) return this.refuse(name, problems.bindsInTest(name, nearestName(name.text, makersOf(subject.type))));
      const args = Array.from({ length: bare.kind === 'constructor' ? bare.fields.length : 1 }, (): Pattern => ({
        ...pattern,
        kind: 'wildcard',
      }));
      return this.applied({ ...pattern, kind: 'constructor', name, args }, subject);
    }
    const earlier = this.bound.get(name.text);
    if (earlier && name.text) checker.report(name, problems.boundTwice(name.text, earlier));
    this.bound.set(name.text, name);
    if (this.shared.has(name.text)) return this.rebind(this.shared.get(name.text)!, name, subject);
    const { type, domain, descent } = subject;
    this.scope = checker.bind(this.scope, name, { role: 'pattern', type, domain, descent });
    this.variables.push(checker.facts.variable(name));
    return { kind: 'any', symbol: checker.facts.variable(name) };
  }

  /** A new name matches anything. One that the branch never uses was often meant to match something in particular. */
  reportUnused(): void {
    const { checker } = this;
    for (const { name, type } of this.variables.filter(({ used }) => !used)) {
      const named = checker.globals.constructors.get(name.text);
      const bare =
        type.kind === 'union' && named && constructorIn(named, type).owner === type.symbol ? named : undefined;
      const standard = type.kind === 'extended' ? type.symbol.base.type : type;
      const mayBeMisspelt = name.text.length >= MIN_MISSPELT_LENGTH && ('symbol' in type || type.kind === 'bool');
      const meant =
        mayBeMisspelt && checker.spelling(name.text, 'symbol' in type ? type.symbol : type.kind, () => atomsOf(type));
      if (bare) {
        checker.report(name, problems.wrongArity(name.text, fieldTexts(bare), 0));
        this.sound = false;
      } else if (meant) checker.report(name, problems.misspeltPattern(name, meant));
      else if (standard.kind === 'enum' && !standard.symbol.value) {
        checker.report(name, problems.unknownMembers(name.text, standard.symbol.name.text));
      } else continue;
      this.doubtful = true;
    }
  }

  /** Where some field is named, those that are left out match anything. */
  private inFieldOrder(
    { args, labels, ...span }: Pattern & { kind: 'constructor' },
    symbol: ConstructorSymbol | EnumConstructorSymbol,
  ): Pattern[] | undefined {
    if (!labels) return args;
    if (symbol.kind !== 'constructor') {
      const text = this.checker.program.textOf(symbol.argument);
      return void this.refuse(labels.find(Boolean)!, problems.namedArgument(symbol.name.text, [text]));
    }
    const places = resolveLabels(
      this.checker,
      symbol,
      args.map((value, at) => ({ label: labels[at], value })),
    );
    return places && symbol.fields.map((_, at) => args[places.indexOf(at)] ?? { ...span, kind: 'wildcard' });
  }

  private applied(pattern: Pattern & { kind: 'constructor' }, subject: Scrutinee): TypedPattern {
    const { checker } = this;
    const { name } = pattern;
    const { constructors, enumConstructors } = checker.globals;
    const declared = constructors.get(name.text);
    const symbol = declared ? constructorIn(declared, subject.type) : enumConstructors.get(name.text);
    if (!symbol) {
      const { type } = subject;
      const own = type.kind === 'union' || type.kind === 'enum' ? type.symbol.constructors : [];
      const choices = own.map((constructor) => constructor.name.text);
      const suggestion = nearestName(name.text, choices) ?? nearestName(name.text, constructors.keys());
      checker.report(name, problems.unknownConstructor(name, suggestion, choices));
      return this.abandon(pattern.args);
    }
    checker.facts.symbols.set(name, symbol);
    const args = this.inFieldOrder(pattern, symbol);
    if (!args) return this.abandon(pattern.args);
    const fields =
      symbol.kind === 'constructor'
        ? symbol.fields
        : [{ domain: argumentOf(checker, symbol), text: checker.program.textOf(symbol.argument) }];
    if (fields.length !== args.length) {
      const texts = symbol.kind === 'constructor' ? fieldTexts(symbol) : [fields[0].text];
      checker.report(pattern, problems.wrongArity(name.text, texts, args.length));
      return this.abandon(args);
    }
    const parts = fields.map((field): Scrutinee => {
      const domain = domainWithInst(field.domain, isVariable(subject.type));
      return { type: domain.type, domain, descent: subject.descent && 'part' };
    });
    this.expect(pattern, symbol.kind === 'constructor' ? unionType(symbol.owner) : enumType(symbol.owner), subject);
    const checked = this.all(args, parts);
    return symbol.kind === 'constructor'
      ? { kind: 'constructor', symbol, args: checked }
      : { kind: 'enum-constructor', symbol, args: checked };
  }
}
