/** Checks functions and predicates. */
import { problems } from '../diagnostics/catalogue.ts';
import { isOperator } from '../syntax/index.ts';
import type { Checker, Scope } from './checker.ts';
import { checkValue } from './declarations.ts';
import { functionSymbol } from './declare.ts';
import { resolveDomain } from './domains.ts';
import { checkAnnotations, checkExpr, TRUTH } from './expressions.ts';
import { generalised, stored } from './generics/arguments.ts';
import { argumentText } from './generics/instances.ts';
import { impliedResult } from './library-scope.ts';
import type { Bindings, FunctionSymbol } from './symbols.ts';
import { ANN, arrayOf, describeType, isBoolean, isRich, isVariable, nameOfType, type Type, withInst } from './types.ts';

/** A generic function that calls itself at ever larger types would be copied without end. */
const MAX_SPECIALISATIONS = 200;

function scopeOfFunction(checker: Checker, symbol: FunctionSymbol): Scope {
  return { ...checker.scopeOf(symbol.item), owner: symbol, bindings: symbol.specialises?.bindings };
}

export function resolveSignature(checker: Checker, symbol: FunctionSymbol): void {
  if (checker.progress.has(symbol)) return;
  checker.progress.set(symbol, 'started');
  const { parameters, result, keyword } = symbol.item;
  let scope = scopeOfFunction(checker, symbol);
  for (const { name, type, value } of parameters) {
    const domain = resolveDomain(checker, type, scope);
    symbol.parameterDomains.push(domain);
    symbol.parameters.push({ name: name?.text, type: domain.type, hasDefault: !!value });
    if (name) scope = checker.bind(scope, name, { role: 'parameter', type: domain.type, domain, descent: 'whole' });
  }
  symbol.resultDomain = result
    ? resolveDomain(checker, result, scope)
    : { kind: 'scalar', type: impliedResult(keyword) };
  symbol.result = symbol.resultDomain.type;
}

export function checkFunction(checker: Checker, symbol: FunctionSymbol): void {
  const { item, result } = symbol;
  const outer = scopeOfFunction(checker, symbol);
  let scope = outer;
  item.parameters.forEach((parameter, at) => {
    if (parameter.value) checkValue(checker, parameter.value, symbol.parameters[at].type, outer);
    if (!parameter.name) return;
    scope = { ...scope, locals: { symbol: checker.facts.variable(parameter.name), outer: scope.locals } };
  });
  if (item.capturedAnnotations)
    scope = checker.bind(scope, item.capturedAnnotations, { role: 'local', type: arrayOf(ANN) });
  checkAnnotations(checker, item, scope);
  const rich = [result, ...symbol.parameters.map(({ type }) => type)].find(isRich);
  if (!item.body) {
    if (rich) checker.report(item.name, problems.standardOnly('A declaration without a body', nameOfType(rich)));
  } else if (isBoolean(result)) {
    const type = checkExpr(checker, item.body, { ...scope, wantsParameter: !isVariable(result) }, TRUTH);
    if (isVariable(type) && !isVariable(result)) checker.convert(item.body, result);
    else checker.convertToTruth(item.body);
  } else checkValue(checker, item.body, result, scope);
}

/** MiniZinc's generics would compare and print an encoding, so each use at new types gets its own checked copy. */
export function specialise(checker: Checker, origin: FunctionSymbol, given: Bindings): FunctionSymbol {
  const kept = (type: Type): Type =>
    origin.onlyCopied && type.kind !== 'array' ? withInst(stored(type), isVariable(type)) : generalised(type);
  const bindings: Bindings = new Map(
    [...given].map(([name, type]) => [name, 'fields' in type ? generalised(type) : kept(type)]),
  );
  const types = [...bindings].map(([name, type]) => `${name}=${describeType(type)} ${argumentText(type)}`);
  const key = `${origin.name.file}:${origin.name.start}:${types.join()}`;
  const known = checker.specialisations.get(key);
  if (known) return known;
  const copies = [...checker.specialisations.values()].filter(({ specialises }) => specialises!.origin === origin);
  if (copies.length >= MAX_SPECIALISATIONS) {
    checker.report(origin.name, problems.endlessRecursion(origin.name.text));
    return origin;
  }
  const symbol = {
    ...functionSymbol(structuredClone(origin.item)),
    supplied: origin.supplied,
    specialises: { origin, bindings },
  };
  checker.specialisations.set(key, symbol);
  checker.facts.symbols.set(symbol.name, symbol);
  resolveSignature(checker, symbol);
  checkFunction(checker, symbol);
  return symbol;
}

/** MiniZinc never sees a definition for the new types under its own name, so it cannot find these faults. */
export function checkDefinitions(checker: Checker): void {
  for (const [name, overloads] of checker.globals.functions) {
    const earlier = new Map<string, FunctionSymbol>();
    for (const symbol of overloads) {
      const types = symbol.parameters.map(({ type }) => type);
      if (!types.some(isRich)) continue;
      const signature = types.map(describeType).join(', ');
      const first = earlier.get(signature);
      if (first) checker.report(symbol.name, problems.definedTwice(name, signature, first.name));
      else earlier.set(signature, symbol);
      const arities = name === 'not' ? [1] : name === '-' || name === '+' ? [1, 2] : [2];
      if (isOperator(name) && !arities.includes(types.length)) {
        checker.report(symbol.name, problems.operatorArity(name, arities, types.length));
      }
    }
  }
}

/** `=` and `!=` are redefined separately, which is easy to forget. */
export function warnOfLoneEquality(checker: Checker): void {
  const operands = ({ parameters }: FunctionSymbol): string => parameters.map(({ type }) => nameOfType(type)).join();
  for (const [one, other] of [
    ['=', '!='],
    ['!=', '='],
  ]) {
    const partners = (checker.globals.functions.get(other) ?? []).map(operands);
    for (const symbol of checker.globals.functions.get(one) ?? []) {
      const rich = symbol.parameters.find(({ type }) => isRich(type));
      if (rich && !partners.includes(operands(symbol))) {
        checker.report(symbol.name, problems.loneEquality(one, other, nameOfType(rich.type)));
      }
    }
  }
}
