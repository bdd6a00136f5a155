/** What a declared type demands: new variables that range over it, and the test that a value lies in it. */
import { type Domain, partsOf, type ScalarDomain } from '../../check/symbols.ts';
import { isRich, isVariable, setOf, type StructType, type Type, withInst } from '../../check/types.ts';
import { restricts } from '../../core/build.ts';
import { fieldName } from '../../emit/arrays.ts';
import { and, binary, call, type Code, field, joined, letIn, local, or } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { type Context, fresh, newValue, typeText } from '../context.ts';
import { allValues, cardinalityOf, isMember, newSet, setOperation } from '../extended/sets.ts';
import { baseSet, isAnyOf, mayBeEmpty, newExtended } from '../extended/values.ts';
import { define, helperOf, type Parameters } from '../helpers.ts';
import { measureOf } from '../terms/measures.ts';
import { isWithinLevel } from '../terms/terms.ts';
import { newTerm } from '../terms/variables.ts';
import { boundOf, domainText, qualifiers, structLiteral, valuesText } from '../types.ts';

/** A new variable of a standard type, which may stand in any context, as MiniZinc's own `_` may. */
function newStandard(cx: Context, domain: Domain): Code {
  const type = withInst(domain.type, true);
  const scalar = domain.kind === 'set' ? domain.element : domain;
  const values = scalar.kind === 'scalar' && scalar.within && boundOf(cx, scalar.within);
  const build = (name: string, top: Context): Code => {
    const within: Code = [qualifiers(type), domain.kind === 'set' ? 'set of ' : '', local('values')];
    const body = letIn([[values ? within : typeText(top, type), ': ', local('x')]], local('x'));
    const parameters: Parameters = values ? { values: setOf(scalar.type, false) } : {};
    return define(top, { name, parameters, result: type, annotations: ['no_cse', 'promise_total'], body });
  };
  return values ? call(helperOf(cx, type, 'new_in', build), values) : call(helperOf(cx, type, 'new', build));
}

export function newVariables(cx: Context, domain: Domain): Code {
  const sized = domain.kind === 'set' && !!domain.cardinality;
  if (!isRich(domain.type) && (domain.kind === 'scalar' || domain.kind === 'set') && !sized)
    return newStandard(cx, domain);
  if (domain.kind === 'term') return newTerm(cx, domain);
  if (domain.kind === 'array') {
    const sets = domain.indices.map((index) => valuesText(cx, index));
    const elements = mzn`[${newValue(cx, domain.element)} | ${joined(sets.map((set) => ['_ in ', set]))}]`;
    return call(`array${sets.length}d`, ...sets, elements);
  }
  if (domain.kind === 'struct') {
    const items: Code[] = [];
    const parts = domain.fields.map((part) => {
      if (isRich(part.domain.type)) return newValue(cx, part.domain);
      const name = fresh(cx, 'member');
      items.push([domainText(cx, part.domain, true), ': ', name]);
      return name;
    });
    return letIn(items, structLiteral(domain.type as StructType, parts));
  }
  if (domain.kind === 'set') {
    if (!domain.cardinality) return newSet(cx, domain);
    const name = fresh(cx, 'member');
    if (!isRich(domain.type)) return letIn([[domainText(cx, domain, true), ': ', name]], name);
    const size = binary(
      cardinalityOf(cx, setOf(domain.element.type, true), name),
      '=',
      boundOf(cx, domain.cardinality),
    );
    return letIn([mzn`any: ${name} = ${newSet(cx, domain)}`, ['constraint ', size]], name);
  }
  const { symbol } = domain.type as Type & { kind: 'extended' };
  return newExtended(cx, symbol, domain.kind === 'scalar' && domain.within ? boundOf(cx, domain.within) : undefined);
}

export interface Subject {
  /** May be mentioned several times. */
  code: Code;
  variable: boolean;
  /** Overlooks an extended type's base, as a function does for its arguments. */
  lenient?: boolean;
}

function scalarHolds(cx: Context, { type, within }: ScalarDomain, { code, variable, lenient }: Subject): Code {
  if (type.kind !== 'extended') {
    const values = boundOf(cx, within!);
    if (!('optional' in type && type.optional)) return binary(code, 'in', values);
    return or([call('absent', code), binary(call('deopt', code), 'in', values)]);
  }
  const base = lenient ? undefined : baseSet(cx, type.symbol);
  const inBase = base ? binary(field(code, 'value'), 'in', base) : 'true';
  const flagged = base && mayBeEmpty(cx, type.symbol.base) ? or([isAnyOf(type.symbol, code), inBase]) : inBase;
  return and([flagged, within ? isMember(cx, setOf(type, variable), code, boundOf(cx, within)) : 'true']);
}

function setHolds(cx: Context, { element, cardinality }: Domain & { kind: 'set' }, subject: Subject): Code {
  const { code, variable, lenient } = subject;
  const { type, within } = element;
  const set = setOf(type, variable);
  const size = type.kind === 'extended' ? () => cardinalityOf(cx, set, code) : () => call('card', code);
  const sized = cardinality ? binary(size(), '=', boundOf(cx, cardinality)) : 'true';
  if (type.kind !== 'extended') return and([sized, within ? binary(code, 'subset', boundOf(cx, within)) : 'true']);
  const limit = within ? boundOf(cx, within) : !lenient && type.symbol.base.within && allValues(cx, type.symbol);
  return and([sized, limit ? setOperation(cx, set, 'subset', code, limit) : 'true']);
}

/** Whether a value of the domain's type lies in the domain. */
export function holds(cx: Context, domain: Domain, given: Subject): Code {
  if (!restricts(domain, given.lenient)) return 'true';
  const subject = { ...given, variable: given.variable && partsOf(domain).some(({ type }) => isVariable(type)) };
  switch (domain.kind) {
    case 'scalar':
      return scalarHolds(cx, domain, subject);
    case 'set':
      return setHolds(cx, domain, subject);
    case 'term': {
      const type = withInst(domain.type, subject.variable) as Type & { kind: 'union' };
      const { level, size } = domain;
      return and([
        level ? isWithinLevel(cx, type, subject.code, boundOf(cx, level)) : 'true',
        size ? binary(measureOf(cx, type, 'size', subject.code), '<=', boundOf(cx, size)) : 'true',
      ]);
    }
    case 'array': {
      const element = fresh(cx, 'each');
      return mzn`forall(${element} in ${subject.code})(${holds(cx, domain.element, { ...subject, code: element })})`;
    }
    case 'struct': {
      const { kind } = domain.type as StructType;
      const part = (name: string): Subject => ({ ...subject, code: field(subject.code, fieldName(kind, name)) });
      return and(domain.fields.map(({ name, domain }) => holds(cx, domain, part(name))));
    }
    default:
      return 'true';
  }
}
