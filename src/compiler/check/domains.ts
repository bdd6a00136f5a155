/** Resolves type expressions to domains. */
import { problems } from '../diagnostics/catalogue.ts';
import { doubts } from '../diagnostics/doubts.ts';
import type { Call, DomainType, Expr, Identifier, TypeExpr } from '../syntax/tree.ts';
import type { Checker, Scope } from './checker.ts';
import { type Expectation, STANDARD } from './expectations.ts';
import { checkExpr, checkStandard } from './expressions.ts';
import { unparenthesised } from './facts.ts';
import { instanceType, limitsOf, withLimits } from './generics/arguments.ts';
import { fieldDomain, limitsOfDomain, mentionsLocal } from './generics/instances.ts';
import { substitute } from './relations.ts';
import { doubtKind } from './standard.ts';
import {
  type AliasSymbol,
  type Domain,
  hasBound,
  type ModelSymbol,
  type ScalarDomain,
  type TermDomain,
  type UnionSymbol,
} from './symbols.ts';
import { isAllowedField, resolveExtended } from './type-declarations.ts';
import {
  byName,
  enumType,
  extendedType,
  INT,
  isRich,
  isVariable,
  nameOfType,
  setOf,
  type Type,
  unionType,
  UNKNOWN,
  withInst,
  withOptional,
} from './types.ts';

const SET: Expectation = { admits: (found) => found.kind === 'set' || !isRich(found) };

const inferred = (type: Type): Domain => ({ kind: 'inferred', type });

function asScalar(domain: Domain): ScalarDomain {
  return domain.kind === 'scalar' ? domain : { kind: 'scalar', type: domain.type };
}

function struct(kind: 'tuple' | 'record', given: { name: string; domain: Domain }[]): Domain {
  const fields = kind === 'record' ? byName(given) : given.map(({ domain }, at) => ({ name: String(at + 1), domain }));
  return {
    kind: 'struct',
    fields,
    declared: given.map(({ name }) => name),
    type: { kind, fields: fields.map(({ name, domain }) => ({ name, type: domain.type })) },
  };
}

/** The same domain, with `var` or `par` applied throughout. */
export function domainWithInst(domain: Domain, variable: boolean): Domain {
  const type = withInst(domain.type, variable);
  if (domain.kind === 'array') return { ...domain, type, element: domainWithInst(domain.element, variable) };
  if (domain.kind !== 'struct') return { ...domain, type };
  const fields = domain.fields.map((field) => ({ ...field, domain: domainWithInst(field.domain, variable) }));
  return { ...domain, type, fields };
}

export function resolveAlias(checker: Checker, symbol: AliasSymbol): Domain {
  if (symbol.domain) return symbol.domain;
  if (checker.progress.has(symbol)) {
    checker.report(symbol.name, problems.circularType(symbol.name.text));
    return inferred(UNKNOWN);
  }
  checker.progress.set(symbol, 'started');
  symbol.domain = resolveDomain(checker, symbol.item.type, checker.scopeOf(symbol.item));
  return symbol.domain;
}

function typeNamed(checker: Checker, name: string, scope: Scope): ModelSymbol | undefined {
  const symbol = checker.globals.names.get(name);
  if (symbol?.kind === 'extended' || symbol?.kind === 'union') return symbol;
  const shadowed = checker.lookUp(scope, name)?.kind === 'variable';
  return !shadowed && (symbol?.kind === 'enum' || symbol?.kind === 'alias') ? symbol : undefined;
}

function resolveNamed(checker: Checker, syntax: DomainType, scope: Scope): Domain | undefined {
  const expr = unparenthesised(syntax.domain);
  if (expr.kind !== 'identifier' && expr.kind !== 'call') return undefined;
  const symbol = typeNamed(checker, expr.kind === 'call' ? expr.callee.text : expr.name, scope);
  let domain: Domain;
  if (symbol?.kind === 'union' && symbol.instance) return resolveInstance(checker, symbol, syntax, expr, scope);
  if (symbol?.kind === 'union') domain = { kind: 'term', type: unionType(symbol), union: symbol, syntax };
  else if (symbol?.kind === 'alias') domain = resolveAlias(checker, symbol);
  else if (symbol?.kind === 'enum') domain = { kind: 'scalar', type: enumType(symbol) };
  else if (symbol?.kind === 'extended')
    domain = { kind: 'scalar', type: extendedType(resolveExtended(checker, symbol)) };
  else return undefined;

  if (expr.kind === 'identifier') {
    checker.facts.symbols.set(expr, symbol);
    return domain.kind === 'term' && !hasBound(domain) ? { ...domain, syntax } : domain;
  }
  if (!isRich(domain.type)) return undefined;
  checker.facts.symbols.set(expr.callee, symbol);
  if (domain.kind === 'term') return withBounds(checker, { ...domain, syntax }, expr, scope);
  checker.report(expr, problems.misplacedLevel(symbol.name.text, false));
  return domain;
}

function resolveArgument(checker: Checker, value: Expr, scope: Scope): Type {
  const { file, start, end } = value;
  const syntax: TypeExpr =
    value.kind === 'type-argument'
      ? value.type
      : { kind: 'domain-type', domain: value, optional: false, file, start, end };
  const domain = resolveDomain(checker, syntax, scope);
  const isBound = domain.kind === 'inferred' && domain.type.kind !== 'unknown';
  if (mentionsLocal(checker, domain)) checker.report(value, problems.localInArgument());
  else if (!isBound && (!isAllowedField(checker, domain) || isVariable(domain.type)))
    checker.report(value, problems.badField(checker.program.textOf(value)));
  else return withLimits(domain.type, limitsOfDomain(checker, domain));
  return UNKNOWN;
}

/** `tree(1..9)`, and then any bounds. */
function resolveInstance(
  checker: Checker,
  template: UnionSymbol,
  syntax: DomainType,
  expr: Call | Identifier,
  scope: Scope,
): Domain {
  const { parameters } = template.item;
  const [name, given] = expr.kind === 'call' ? [expr.callee, expr.args] : [expr, []];
  checker.facts.symbols.set(name, template);
  const written = given.slice(0, parameters.length).filter((arg) => !arg.name);
  if (written.length < parameters.length) {
    const texts = parameters.map(({ text }) => text);
    checker.report(name, problems.missingArguments(template.name.text, texts, written.length === 0 ? expr : undefined));
    return inferred(UNKNOWN);
  }
  const args = written.map(({ value }) => resolveArgument(checker, value, scope));
  if (args.some(({ kind }) => kind === 'unknown')) return inferred(UNKNOWN);
  const union = instanceType(template, args).symbol;
  const isFinished = checker.progress.get(union) === 'done' && !scope.bindings;
  const stray = union.constructors
    .flatMap(({ fields }) => fields)
    .find((field) => isFinished && !isAllowedField(checker, field.domain));
  if (stray) checker.report(expr, problems.badField(stray.text));
  const domain: TermDomain = { kind: 'term', type: unionType(union), union, syntax };
  const bounds = given.slice(parameters.length);
  return bounds.length > 0 ? withBounds(checker, domain, { ...(expr as Call), args: bounds }, scope) : domain;
}

/** `tree(3)`, `tree(size: 9)` or `tree(level: 3, size: 9)`. A bound takes the place of an alias's of the same kind. */
function withBounds(checker: Checker, domain: TermDomain, { callee, args, ...span }: Call, scope: Scope): Domain {
  const bounds: Pick<TermDomain, 'level' | 'size'> = {};
  let sound = args.length > 0;
  for (const { name, value } of args) {
    const kind = name?.text ?? 'level';
    const type = checkExpr(checker, value, { ...scope, wantsParameter: true }, STANDARD);
    if (kind !== 'level' && kind !== 'size') {
      checker.report(name!, problems.unknownBound(name!));
      return inferred(domain.type);
    }
    if (isVariable(type) || (type.kind !== 'int' && type.kind !== 'unknown'))
      checker.report(value, problems.levelNotInteger(kind));
    sound &&= !bounds[kind];
    bounds[kind] = value;
  }
  if (sound) return { ...domain, ...bounds };
  checker.report(span, problems.misplacedLevel(callee.text, true));
  return inferred(domain.type);
}

function resolveSetOfValues(checker: Checker, { domain: within }: DomainType, scope: Scope): Domain {
  const type = checkExpr(checker, within, { ...scope, wantsParameter: true }, SET);
  if (isRich(type) && type.kind !== 'set') checker.report(within, problems.typeMismatch('set', nameOfType(type)));
  else if (isRich(type)) checker.convert(within, withInst(type, false));
  else if (type.kind === 'set' && type.variable) checker.doubt(within, doubts.variableDomain());
  else doubtKind(checker, within, ['set', 'array'], 'a type or a set of values', 'Write a range, such as `1..n`.');
  if (type.kind !== 'set') return { kind: 'scalar', type: UNKNOWN, within };
  return { kind: 'scalar', type: type.element.kind === 'bottom' ? INT : type.element, within };
}

function resolveArray(checker: Checker, syntax: TypeExpr & { kind: 'array-type' }, outer: Scope): Domain {
  let scope = outer;
  const indices = syntax.indices.map(({ binder, type }) => {
    const written = asScalar(resolveDomain(checker, type, outer));
    const open = written.within?.kind === 'literal' && written.within.type === 'anonymous';
    const index: ScalarDomain = open ? { kind: 'scalar', type: INT } : written;
    if (isRich(index.type) && index.type.kind !== 'array')
      checker.report(type, problems.standardOnly('An index set', nameOfType(index.type), 'index'));
    if (binder) scope = checker.bind(scope, binder, { role: 'generator', type: index.type });
    return index;
  });
  const element = resolveDomain(checker, syntax.element, scope);
  if (scope !== outer && isRich(element.type)) {
    checker.report(syntax, problems.standardOnly('An array type that names its index', nameOfType(element.type)));
  }
  if (indices.length === 0) indices.push({ kind: 'scalar', type: INT });
  const expanded = indices.flatMap((index): ScalarDomain[] =>
    index.type.kind === 'array' ? index.type.indices.map((type) => ({ kind: 'scalar', type })) : [index],
  );
  const type: Type = { kind: 'array', indices: expanded.map((index) => index.type), element: element.type };
  return { kind: 'array', type, indices: expanded, element };
}

function resolveUnqualified(checker: Checker, syntax: TypeExpr, scope: Scope): Domain {
  const resolve = (part: TypeExpr): Domain => resolveDomain(checker, part, scope);
  switch (syntax.kind) {
    case 'any-type':
      return inferred(UNKNOWN);
    case 'primitive-type':
      return { kind: 'scalar', type: { kind: syntax.name, variable: false, optional: false } };
    case 'generic-type': {
      const type: Type = { kind: 'generic', name: syntax.name, any: syntax.any, variable: false, optional: false };
      const bound = scope.bindings?.get(syntax.name);
      if (scope.inFields && bound) return fieldDomain(bound, syntax);
      if (scope.inFields) checker.report(syntax, problems.unknownParameter(syntax.name));
      return {
        kind: 'inferred',
        type: scope.bindings ? substitute(type, scope.bindings) : type,
        limits: bound && limitsOf(bound),
      };
    }
    case 'domain-type':
      return resolveNamed(checker, syntax, scope) ?? resolveSetOfValues(checker, syntax, scope);
    case 'set-type': {
      const element = asScalar(resolve(syntax.element));
      const { cardinality } = syntax;
      if (cardinality) checkStandard(checker, cardinality, scope, 'A cardinality');
      if (element.type.kind !== 'union') return { kind: 'set', type: setOf(element.type, false), element, cardinality };
      checker.report(syntax, problems.setOfTerms(nameOfType(element.type)));
      return inferred(UNKNOWN);
    }
    case 'array-type':
      return resolveArray(checker, syntax, scope);
    case 'tuple-type':
      return struct(
        'tuple',
        syntax.fields.map((field) => ({ name: '', domain: resolve(field) })),
      );
    case 'record-type':
      return struct(
        'record',
        syntax.fields.map(({ name, type }) => ({ name: name.text, domain: resolve(type) })),
      );
    case 'concatenated-type': {
      const [left, right] = [resolve(syntax.left), resolve(syntax.right)];
      if (left.kind !== 'struct' || right.kind !== 'struct') return inferred(UNKNOWN);
      return struct(left.type.kind === 'tuple' ? 'tuple' : 'record', [...left.fields, ...right.fields]);
    }
  }
}

export function resolveDomain(checker: Checker, syntax: TypeExpr, scope: Scope): Domain {
  let domain = resolveUnqualified(checker, syntax, scope);
  if (checker.givesUpOn(syntax, domain.type)) return inferred(UNKNOWN);
  if (isRich(domain.type)) scope.usage.extension = true;
  if (!('optional' in syntax)) return domain;
  if (syntax.inst) domain = domainWithInst(domain, syntax.inst === 'var');
  if (!syntax.optional) return domain;
  if (!isRich(domain.type)) return { ...domain, type: withOptional(domain.type, true) };
  checker.report(syntax, problems.optionalExtension(nameOfType(domain.type)));
  return domain;
}
