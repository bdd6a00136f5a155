/** Makes the core nodes that the source does not spell out. */
import { type Domain, hasBound, partsOf } from '../check/symbols.ts';
import { BOOL, isRich, isStruct, isVariable, nameOfType, type Type, withInst } from '../check/types.ts';
import type { Span } from '../source.ts';
import type { Binding, Core, Define, Let, Literal, Operation, Temporary } from './core.ts';

const varies = ({ type }: Core): boolean => isVariable(type);

/** The type, as a variable exactly if one of the parts is. */
export const typeOver = (type: Type, parts: Core[]): Type => withInst(type, parts.some(varies));

export const literal = (value: Literal['value'], type: Type, span: Span): Core => ({
  kind: 'literal',
  value,
  type,
  span,
});

export const truthValue = (value: boolean, span: Span): Core => literal(value, BOOL, span);

export const temporary = (stem: string, type: Type): Temporary => ({ kind: 'temporary', stem, type });

export function nameOf(symbol: Binding, span: Span, type = symbol.type): Core {
  return { kind: 'name', text: symbol.kind === 'temporary' ? symbol.stem : symbol.name.text, symbol, type, span };
}

export function primitive(name: string, args: Core[], type: Type, span: Span, labels?: string[]): Core {
  return { kind: 'primitive', name, args, labels, type: typeOver(type, args), span };
}

export function builtin(name: Operation, args: Core[], type: Type, span: Span): Core {
  return { kind: 'builtin', name, args, type: typeOver(type, args), span };
}

const isLiteral = (node: Core, value: boolean): boolean => node.kind === 'literal' && node.value === value;

export function negation(node: Core): Core {
  if (node.kind === 'literal') return truthValue(!node.value, node.span);
  return primitive('not', [node], BOOL, node.span);
}

function junction(name: string, unit: boolean, given: Core[], span: Span): Core {
  const parts = given.filter((part) => !isLiteral(part, unit));
  if (parts.some((part) => isLiteral(part, !unit))) return truthValue(!unit, span);
  if (parts.length === 0) return truthValue(unit, span);
  if (parts.length <= 8) return parts.reduce((left, right) => primitive(name, [left, right], BOOL, span));
  const list = primitive('[]', parts, { kind: 'array', indices: [], element: BOOL }, span);
  return primitive(unit ? 'forall' : 'exists', [list], BOOL, span);
}

export const conjunction = (parts: Core[], span: Span): Core => junction('/\\', true, parts, span);
export const disjunction = (parts: Core[], span: Span): Core => junction('\\/', false, parts, span);

export function letIn(items: Let['items'], body: Core, span = body.span): Core {
  if (items.length === 0) return body;
  const variable = items.some((item) => varies(item.kind === 'define' ? item.value : item.condition));
  return { kind: 'let', items, body, type: variable ? withInst(body.type, true) : body.type, span };
}

/** A name for the value, which is evaluated once. If it needs a definition, that is added to `items`. */
export function named(value: Core, stem: string, items: Pick<Define[], 'push'>): Core {
  const isSimple = (node: Core): boolean =>
    node.kind === 'name' || node.kind === 'literal' || (node.kind === 'construct' && node.args.length === 0);
  if (isSimple(value) || (value.kind === 'convert' && isSimple(value.value))) return value;
  const binding = temporary(stem, value.type);
  items.push({ kind: 'define', binding, value });
  return nameOf(binding, value.span);
}

export function conditional(test: Core, value: Core, otherwise: Core, span: Span): Core {
  if (isLiteral(test, true)) return value;
  const arms = [
    { tests: [test], overlaps: [], bindings: [], body: value },
    { tests: [], overlaps: [0], bindings: [], body: otherwise },
  ];
  return { kind: 'choice', arms, type: typeOver(value.type, [test, value, otherwise]), span };
}

/** False where MiniZinc's own coercions do all that is needed. */
export function differs(from: Type, to: Type): boolean {
  if (!isRich(from) && !isRich(to)) return false;
  if (from.kind === 'array' && to.kind === 'array') {
    return from.element.kind !== 'bottom' && differs(from.element, to.element);
  }
  if (isStruct(from) && isStruct(to)) return from.fields.some((part, at) => differs(part.type, to.fields[at].type));
  return to.kind !== 'generic' && to.kind !== 'unknown' && nameOfType(from) !== nameOfType(to);
}

/** The target, with each part a variable exactly where the source's is. */
export function shapedLike(from: Type, to: Type): Type {
  if (from.kind === 'array' && to.kind === 'array') return { ...from, element: shapedLike(from.element, to.element) };
  if (!isStruct(from) || !isStruct(to)) return differs(from, to) ? withInst(to, isVariable(from)) : from;
  const fields = from.fields.map(({ name, type }, at) => ({ name, type: shapedLike(type, to.fields[at].type) }));
  return { ...from, fields };
}

/** A parameter stays one. */
export function converted(value: Core, to: Type): Core {
  if (!differs(value.type, to)) return value;
  const type = shapedLike(value.type, to);
  const constant = value.kind === 'construct' && value.symbol.kind === 'constant' ? value.symbol : undefined;
  if (constant && to.kind === 'extended' && [...to.symbol.left, ...to.symbol.right].includes(constant)) {
    return { ...value, type };
  }
  return { kind: 'convert', value, type, span: value.span };
}

/** True when a value of the domain's type may lie outside it. `lenient` overlooks an extended type's base. */
export function restricts(domain: Domain, lenient = false): boolean {
  return partsOf(domain).some((part) => {
    if (part.kind === 'term') return hasBound(part);
    if (part.kind === 'set') return !!part.cardinality;
    if (part.kind !== 'scalar') return false;
    return !!part.within || (!lenient && part.type.kind === 'extended' && !!part.type.symbol.base.within);
  });
}

export function confined(value: Core, domain: Domain, lenient = false): Core {
  if (!restricts(domain, lenient) || value.kind === 'fresh') return value;
  return { kind: 'confine', value, domain, lenient, type: value.type, span: value.span };
}

export function inside(value: Core, domain: Domain, lenient = false): Core {
  if (!restricts(domain, lenient)) return truthValue(true, value.span);
  return { kind: 'inside', value, domain, lenient, type: typeOver(BOOL, [value]), span: value.span };
}
