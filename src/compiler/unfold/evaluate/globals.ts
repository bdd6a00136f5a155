/** The values of top-level names. Each is evaluated when it is first needed. */
import { hasAnnotation } from '../../check/facts.ts';
import type { VariableSymbol } from '../../check/symbols.ts';
import { INT, isOptional, isRich, isStruct, isVariable, type Type } from '../../check/types.ts';
import { fieldName } from '../../emit/arrays.ts';
import { wordFor } from '../../emit/names.ts';
import type { Span } from '../../source.ts';
import { quoteName } from '../../syntax/index.ts';
import { choose } from '../circuit/arithmetic.ts';
import { and } from '../circuit/logic.ts';
import { type Bool, type Group, highOf, type Int, isNode, lowOf, type Node, walk, within } from '../circuit/node.ts';
import { Ranges } from '../circuit/ranges.ts';
import { rowsOf } from '../circuit/tables.ts';
import { listed, type Part, text } from '../circuit/text.ts';
import { cannot, CannotUnfold, UNDEFINED } from '../failures.ts';
import { equal } from '../values/equality.ts';
import { isStandard } from '../values/extended.ts';
import { clamped, type Extent, isInside } from '../values/extents.ts';
import { asFloat, floatChoice } from '../values/floats.ts';
import { universeOf } from '../values/sets.ts';
import { is, isInt, isIntSet, Real, type Value, valuesIn } from '../values/value.ts';
import { Variables } from '../values/variables.ts';
import { bound } from './locals.ts';
import { attempt, inFrame, type Machine, topFrame } from './machine.ts';
import { leftToMiniZinc } from './opaque.ts';
import { fittedValue } from './overflow.ts';
import { checkSize } from './sizes.ts';
import { written } from './written.ts';

export interface Requirement {
  condition: Bool;
  span: Span;
}

/** A set variable with more possible members is left to MiniZinc. */
const MOST_MEMBERS = 1000;

export class Globals {
  /** What the definitions demand. */
  readonly requirements: Requirement[] = [];
  /** The variables behind those of the new types, all of which are declared. */
  readonly variables: Node[] = [];
  /** The plain parameters that only MiniZinc can compute. */
  readonly unknown = new Set<VariableSymbol>();
  private readonly machine: Machine;
  private readonly answers: (symbol: VariableSymbol) => Value | undefined;
  private readonly values = new Map<VariableSymbol, Value | CannotUnfold>();
  private readonly definitions = new Map<VariableSymbol, Value>();

  constructor(machine: Machine, answers: Globals['answers']) {
    this.machine = machine;
    this.answers = answers;
  }

  valueOf(symbol: VariableSymbol): Value {
    if (!this.values.has(symbol)) {
      this.values.set(symbol, new CannotUnfold(`\`${symbol.name.text}\` is defined through itself`));
      try {
        this.values.set(
          symbol,
          this.atTop(symbol, () => this.evaluate(symbol)),
        );
      } catch (error) {
        if (error instanceof CannotUnfold) this.values.set(symbol, error);
        else this.values.delete(symbol);
        throw error;
      }
    }
    const value = this.values.get(symbol)!;
    if (value instanceof CannotUnfold) throw value;
    return value;
  }

  /** What a translated variable of a standard type is defined as. */
  definitionOf(symbol: VariableSymbol): Value {
    this.valueOf(symbol);
    return this.definitions.get(symbol)!;
  }

  private atTop(symbol: VariableSymbol, work: () => Value): Value {
    const { machine } = this;
    const outer = { solved: machine.solved, trying: machine.trying };
    Object.assign(machine, { solved: hasAnnotation(symbol.declaration!, 'output_only'), trying: false });
    try {
      return inFrame(machine, topFrame(machine), work);
    } finally {
      Object.assign(machine, outer);
    }
  }

  private evaluate(symbol: VariableSymbol): Value {
    const { machine } = this;
    const { type, name, domain, value } = symbol;
    const definition = machine.model.definitionOf(symbol);
    const plain = !isRich(type) && (!definition || definition.plain);
    if (plain && (machine.solved || !isVariable(type))) return this.plainParameter(symbol);
    if (plain) return this.leaves(symbol, value && this.hint(symbol));
    const extent = machine.extentOf(domain!);
    if (!definition) return isVariable(type) ? this.create(symbol, extent) : cannot(`\`${name.text}\` has no value`);
    const outcome = attempt(machine, () => fittedValue(machine, bound(machine, symbol, machine.evaluate(definition))));
    const inside =
      outcome && and(outcome.defined, !isRich(type) || isInside(machine.terms, extent, outcome.value, false));
    if (!isVariable(type) && !machine.solved && inside !== true)
      throw new CannotUnfold(`\`${name.text}\` has no value of its type`, true);
    if (!machine.solved) this.requirements.push({ condition: inside ?? false, span: definition.span });
    if (!outcome) return this.standIn(symbol, extent);
    this.definitions.set(symbol, outcome.value);
    if (isRich(type)) return this.withoutLeftovers(symbol, clamped(extent, outcome.value));
    return isVariable(type) && !machine.solved ? this.leaves(symbol, outcome.value) : outcome.value;
  }

  private create({ name, domain }: VariableSymbol, extent: Extent): Value {
    checkSize(this.machine, domain!, extent);
    const group: Group = { constraints: [] };
    const maker = new Variables(this.machine, { span: name, role: 'shown', group });
    const value = attempt(this.machine, () => maker.create(extent, wordFor(name.text)))?.value;
    for (const variable of maker.made) this.variables.push(variable);
    if (maker.made.length === 0)
      for (const condition of group.constraints) this.requirements.push({ condition, span: name });
    return value ?? cannot(`\`${name.text}\` has no possible value`);
  }

  /** A definition that is never defined leaves the model without solutions, so any value of the type will do. */
  private standIn(symbol: VariableSymbol, extent: Extent): Value {
    const least = (part: Extent): Extent => {
      if (part.kind === 'term') return { ...part, level: part.union.minLevel, size: Infinity };
      if (part.kind === 'struct') return { ...part, fields: part.fields.map(least) };
      return part.kind === 'array' ? { ...part, element: least(part.element) } : part;
    };
    const value = this.create(symbol, least(extent));
    this.definitions.set(symbol, value);
    return value;
  }

  /**
   * What a computed value does not use may depend on a local that the solver picks, and printing it would then repeat
   * solutions. A constant's standard part is made blank, and a term is replaced by a variable that equals it.
   */
  private withoutLeftovers(symbol: VariableSymbol, value: Value): Value {
    const { machine } = this;
    const parts = [...valuesIn(value)];
    const seen = new Set<Node>();
    for (const part of parts.filter(isNode))
      walk(
        part,
        (node) => !seen.has(node) && !!seen.add(node),
        () => undefined,
      );
    if (![...seen].some(({ form }) => form.op === 'variable' && form.role === 'chosen')) return value;
    const replaced = (part: Value): Value => {
      if (is(part, 'array')) return { ...part, items: part.items.map(replaced) };
      if (is(part, 'struct')) return { ...part, fields: part.fields.map(replaced) };
      if (is(part, 'paired')) {
        const [standard, { real, rest }] = [isStandard(part), part.base.values];
        const { value } = part;
        return {
          ...part,
          value: real ? floatChoice(standard, asFloat(value), new Real(rest)) : choose(standard, value as Int, rest),
        };
      }
      if (!is(part, 'term') || part.state !== 'computed') return part;
      const maker = new Variables(machine, { span: symbol.name, role: 'shown', group: { constraints: [] } });
      const size = part.pooled ? highOf(machine.terms.sizes.of(part)) : Infinity;
      const own = maker.create({ kind: 'term', union: part.union, level: part.level, size }, wordFor(symbol.name.text));
      for (const variable of maker.made) this.variables.push(variable);
      this.requirements.push({ condition: equal(machine.terms, own, part), span: symbol.name });
      return own;
    };
    return replaced(value);
  }

  private plainParameter(symbol: VariableSymbol): Value {
    const { machine } = this;
    const { type, name } = symbol;
    const definition = machine.model.definitionOf(symbol);
    const own = (): Value => leftToMiniZinc(machine, type, quoteName(name.text), true, { inline: true });
    if (machine.solved || !definition || type.kind === 'ann' || isOptional(type)) return own();
    const answer = this.answers(symbol);
    if (answer !== undefined) return answer;
    try {
      const value = bound(machine, symbol, machine.evaluate(definition));
      if (![...valuesIn(value)].some(isNode)) return value;
      this.unknown.add(symbol);
      return isNode(value) ? own() : value;
    } catch (error) {
      if (error === UNDEFINED) throw new CannotUnfold(`\`${name.text}\` has no value`, true);
      if (error instanceof CannotUnfold) this.unknown.add(symbol);
      throw error;
    }
  }

  /** A plain variable's definition, for its shape and bounds, if they are not declared. */
  private hint(symbol: VariableSymbol): Value | undefined {
    const { machine } = this;
    const assumed = machine.assumed.length;
    machine.trying = true;
    try {
      return attempt(machine, () => bound(machine, symbol, machine.evaluate(machine.model.definitionOf(symbol)!)))
        ?.value;
    } catch (error) {
      if (error instanceof CannotUnfold) return undefined;
      throw error;
    } finally {
      machine.assumed.length = assumed;
    }
  }

  /** A variable of a standard type stays MiniZinc's. Here it is the text of each of its parts. */
  private leaves(symbol: VariableSymbol, definition: Value | undefined): Value {
    const { machine } = this;
    const { circuit } = machine;
    const leaf = (code: Part, type: Type, extent: Extent, hint: Value | undefined): Value => {
      const own = (sort: Node['sort'], parts = code): Node =>
        text(circuit, sort, [parts], { declared: true, inline: true });
      if (hint !== undefined && !isVariable(type)) return hint;
      if (extent.kind === 'bool') return own('bool');
      if (extent.kind === 'number' && extent.values.real) return own('float');
      if (extent.kind === 'number') {
        const node = own('int', type.kind === 'enum' ? ['enum2int(', code, ')'] : code);
        if (type.kind === 'enum') machine.declared.set(node, own('other'));
        const [low, high] = hint !== undefined && isInt(hint) ? [lowOf(hint), highOf(hint)] : [-Infinity, Infinity];
        const [least, most] = [Math.max(low, extent.values.low), Math.min(high, extent.values.high)];
        return least <= most ? within(node, least, most) : node;
      }
      if (extent.kind === 'set' && type.kind === 'set' && extent.element.kind === 'number') {
        const universe =
          hint !== undefined && isIntSet(hint)
            ? universeOf(hint).intersect(extent.element.values)
            : extent.element.values;
        if (universe.size > MOST_MEMBERS) return own('other');
        const values = universe.values();
        return {
          kind: 'members',
          values,
          has: values.map((one) => own('bool', ['(', written(machine, one, type.element), ' in ', code, ')'])),
          text: own('other'),
        };
      }
      if (extent.kind === 'struct' && isStruct(type)) {
        const fields = type.fields.map((field, at) =>
          leaf(
            [code, '.', fieldName(type.kind, field.name)],
            field.type,
            extent.fields[at],
            hint && is(hint, 'struct') ? hint.fields[at] : undefined,
          ),
        );
        return { kind: 'struct', names: extent.names, fields };
      }
      if (extent.kind !== 'array' || type.kind !== 'array') return own('other');
      const like = hint && is(hint, 'array') && !hint.present ? hint : undefined;
      const sets = like?.bounds.map((range) => Ranges.between(...range)) ?? extent.indices;
      if (sets.length === 0 || !sets.every((set) => set !== undefined)) return own('other');
      const bounds = sets.map(({ low, high }): [number, number] => [low, high]);
      const items = rowsOf(bounds).map((indices, at) => {
        const parts = indices.map((index, place) => written(machine, index, type.indices[place] ?? INT));
        return leaf([code, '[', listed(parts), ']'], type.element, extent.element, like?.items[at]);
      });
      const array: Value = { kind: 'array', bounds, items };
      machine.declared.set(array, own('other'));
      return array;
    };
    return leaf(quoteName(symbol.name.text), symbol.type, machine.extentOf(symbol.domain!), definition);
  }
}
