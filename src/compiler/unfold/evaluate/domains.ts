/** Works out the sets and levels in declared types, and the members of enums. */
import { enumParts } from '../../check/declare.ts';
import type { Domain, EnumSymbol, ExtendedSymbol, ScalarDomain, UnionSymbol } from '../../check/symbols.ts';
import { isOptional, isStruct, type Type } from '../../check/types.ts';
import { descendants, type Expr } from '../../syntax/index.ts';
import { ALL_INTEGERS, Ranges } from '../circuit/ranges.ts';
import { cannot } from '../failures.ts';
import { baseOver } from '../values/extended.ts';
import type { Extent } from '../values/extents.ts';
import { asNumber, type Base, is, isFixed, type Value } from '../values/value.ts';
import { convert } from './builtins.ts';
import { coerce } from './coerce.ts';
import { type EnumPart, inFrame, type Machine, topFrame } from './machine.ts';
import { enumSize } from './opaque.ts';

const asRanges = (value: Value): Ranges => (value instanceof Ranges ? value : cannot('a domain is not known'));

export class Domains {
  private readonly machine: Machine;
  /** Of the expressions and domains that mention no local. */
  private readonly values = new Map<Expr, Value>();
  private readonly extents = new WeakMap<Domain, Extent>();
  private readonly mentionsLocal = new Map<Expr, boolean>();
  private readonly bases = new Map<ScalarDomain, Base>();
  private readonly enums = new Map<EnumSymbol, EnumPart[]>();
  private metLocal = false;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  extentOf(domain: Domain): Extent {
    const known = this.extents.get(domain);
    if (known) return known;
    const outer = this.metLocal;
    this.metLocal = false;
    const extent = this.resolve(domain);
    if (!this.metLocal) this.extents.set(domain, extent);
    this.metLocal ||= outer;
    return extent;
  }

  fieldsOf({ constructors }: UnionSymbol): Extent[][] {
    return constructors.map(({ fields }) => fields.map(({ domain }) => this.extentOf(domain)));
  }

  enumParts(symbol: EnumSymbol): EnumPart[] {
    if (!this.enums.has(symbol)) {
      let first = 1;
      const parts = enumParts(symbol.value ?? cannot(`\`${symbol.name.text}\` has no members`)).map(
        (expr): EnumPart => {
          const part = { first, ...this.enumPart(expr) };
          first += part.size;
          return part;
        },
      );
      this.enums.set(symbol, parts);
    }
    return this.enums.get(symbol)!;
  }

  private enumPart(expr: Expr): Omit<EnumPart, 'first'> {
    if (expr.kind === 'set' || expr.kind === 'array') {
      const names = expr.elements.map((element) =>
        element.kind === 'identifier' ? element.name : cannot('an enum is not known'),
      );
      return { size: names.length, names, places: new Map(names.map((name, at) => [name, at])) };
    }
    if (expr.kind !== 'call' || expr.args.length !== 1) return cannot('an enum is not known');
    const value = this.valueOf(expr.args[0].value);
    if (expr.callee.text === 'anon_enum') return { size: asNumber(value) };
    const argument = asRanges(value);
    return { size: argument.size, maker: expr.callee.text, argument };
  }

  private valueOf(expr: Expr): Value {
    const { machine, values, mentionsLocal } = this;
    const { facts } = machine.model.analysis;
    const isLocal = (node: { kind: string }): boolean => {
      const symbol = node.kind === 'identifier' ? facts.symbols.get(node as Expr & { kind: 'identifier' }) : undefined;
      return symbol?.kind === 'variable' && symbol.role !== 'global';
    };
    if (!mentionsLocal.has(expr)) mentionsLocal.set(expr, [...descendants([expr])].some(isLocal));
    const evaluate = (): Value => machine.evaluate(machine.model.valueOf(expr));
    if (mentionsLocal.get(expr)) {
      const value = evaluate();
      this.metLocal = true;
      return value;
    }
    if (!values.has(expr)) values.set(expr, inFrame(machine, topFrame(machine), evaluate));
    return values.get(expr)!;
  }

  private numbers({ type, within }: ScalarDomain): Ranges {
    const { machine } = this;
    if (within)
      return asRanges(coerce(this.valueOf(within), { kind: 'set', element: type, variable: false, optional: false }));
    if (type.kind === 'enum') return Ranges.between(1, enumSize(machine, type));
    return type.kind === 'bool'
      ? Ranges.between(0, 1)
      : type.kind === 'float'
        ? Ranges.between(-Infinity, Infinity, true)
        : ALL_INTEGERS;
  }

  private baseOf({ base }: ExtendedSymbol): Base {
    if (!this.bases.has(base)) this.bases.set(base, baseOver(this.numbers(base)));
    return this.bases.get(base)!;
  }

  private scalar(domain: ScalarDomain): Extent {
    const { type, within } = domain;
    if (isOptional(type)) return { kind: 'opaque', free: !within };
    if (type.kind === 'bool' && !within) return { kind: 'bool' };
    if (type.kind === 'int' || type.kind === 'float' || type.kind === 'enum')
      return { kind: 'number', values: this.numbers(domain) };
    if (type.kind !== 'extended') return { kind: 'opaque', free: !within };
    const whole = { kind: 'extended', symbol: type.symbol, base: this.baseOf(type.symbol) } as const;
    if (!within) return whole;
    const given = this.machine.model.valueOf(within).type;
    const allowed = convert(this.machine, this.valueOf(within), given, {
      kind: 'set',
      element: type,
      variable: false,
      optional: false,
    });
    return is(allowed, 'extended-set') && isFixed(allowed) ? { ...whole, allowed } : cannot('a domain is not known');
  }

  /** All the values of a type. */
  private inferred(type: Type): Extent {
    if (type.kind === 'array')
      return { kind: 'array', indices: type.indices.map(() => undefined), element: this.inferred(type.element) };
    if (isStruct(type))
      return {
        kind: 'struct',
        names: type.fields.map(({ name }) => name),
        fields: type.fields.map((field) => this.inferred(field.type)),
      };
    if (type.kind === 'set') return { kind: 'set', element: this.inferred(type.element) };
    return type.kind === 'union'
      ? { kind: 'term', union: type.symbol, level: type.symbol.maxLevel, size: Infinity }
      : this.scalar({ kind: 'scalar', type });
  }

  private resolve(domain: Domain): Extent {
    switch (domain.kind) {
      case 'scalar':
        return this.scalar(domain);
      case 'term':
        return {
          kind: 'term',
          union: domain.union,
          level: domain.level ? asNumber(this.valueOf(domain.level)) : domain.union.maxLevel,
          size: domain.size ? asNumber(this.valueOf(domain.size)) : Infinity,
        };
      case 'set':
        if (isOptional(domain.type)) return { kind: 'opaque', free: !domain.element.within };
        return {
          kind: 'set',
          element: this.extentOf(domain.element),
          cardinality: domain.cardinality && asNumber(this.valueOf(domain.cardinality)),
        };
      case 'array': {
        const indices = domain.indices.map((index) =>
          index.within || index.type.kind === 'enum' ? this.numbers(index) : undefined,
        );
        return { kind: 'array', indices, element: this.extentOf(domain.element) };
      }
      case 'struct':
        return {
          kind: 'struct',
          names: domain.fields.map(({ name }) => name),
          fields: domain.fields.map((field) => this.extentOf(field.domain)),
        };
      case 'inferred':
        return this.inferred(domain.type);
    }
  }
}
