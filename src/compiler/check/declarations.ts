/** Checks declarations of variables and parameters, at the top level and in `let`. */
import { problems } from '../diagnostics/catalogue.ts';
import type { Declaration, Expr } from '../syntax/tree.ts';
import type { Checker, Scope } from './checker.ts';
import { resolveDomain } from './domains.ts';
import { expecting } from './expectations.ts';
import { checkAnnotations, checkExpr } from './expressions.ts';
import { hasAnnotation } from './facts.ts';
import { generalised } from './generics/arguments.ts';
import type { Domain, VariableSymbol } from './symbols.ts';
import { descentOf } from './termination.ts';
import { isVariable, type Type } from './types.ts';

export function checkValue(checker: Checker, value: Expr, wanted: Type, scope: Scope): void {
  checkExpr(checker, value, isVariable(wanted) ? scope : { ...scope, wantsParameter: true }, expecting(wanted));
  checker.convert(value, wanted);
}

function declaredAs(checker: Checker, { type, value }: Declaration, scope: Scope): Domain {
  if (type.kind === 'any-type' && value)
    return { kind: 'inferred', type: generalised(checkExpr(checker, value, scope)) };
  const domain = resolveDomain(checker, type, scope);
  if (domain.kind !== 'array' || domain.element.kind !== 'inferred' || domain.element.type.kind !== 'unknown')
    return domain;
  const given = value && generalised(checkExpr(checker, value, scope));
  if (given?.kind !== 'array' || domain.type.kind !== 'array') return domain;
  const element = { kind: 'inferred', type: given.element } as const;
  return { ...domain, element, type: { ...domain.type, element: given.element } };
}

export function scopeOfGlobal(checker: Checker, declaration: Declaration): Scope {
  return { ...checker.scopeOf(declaration), solved: hasAnnotation(declaration, 'output_only') };
}

/** Works out a global's type when it is first needed. */
export function resolveGlobal(checker: Checker, symbol: VariableSymbol): Type {
  if (checker.progress.has(symbol)) return symbol.type;
  checker.progress.set(symbol, 'started');
  const declaration = symbol.declaration!;
  symbol.domain = declaredAs(checker, { ...declaration, value: symbol.value }, scopeOfGlobal(checker, declaration));
  symbol.type = symbol.domain.type;
  return symbol.type;
}

export function checkGlobal(checker: Checker, declaration: Declaration): void {
  const scope = scopeOfGlobal(checker, declaration);
  const type = resolveGlobal(checker, checker.facts.variable(declaration.name));
  checkAnnotations(checker, declaration, scope);
  if (declaration.value) checkValue(checker, declaration.value, type, scope);
}

export function checkLocal(checker: Checker, declaration: Declaration, scope: Scope): Scope {
  const { name, value } = declaration;
  const domain = declaredAs(checker, declaration, scope);
  if (value && declaration.type.kind !== 'any-type') checkValue(checker, value, domain.type, scope);
  if (!value && !scope.usage.freeLocals.includes(declaration)) scope.usage.freeLocals.push(declaration);
  if (!value && !isVariable(domain.type) && scope.usage.extension)
    checker.report(name, problems.localWithoutValue(name.text));
  const descent = value && descentOf(checker.facts, value);
  const inner = checker.bind(scope, name, { role: 'local', type: domain.type, domain, declaration, value, descent });
  checkAnnotations(checker, declaration, inner);
  return inner;
}
