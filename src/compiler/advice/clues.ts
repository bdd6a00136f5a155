/** What the compiler knows that helps to place and to word the errors of MiniZinc and its solvers. */
import type { Analysis } from '../check/check.ts';
import { shapeOf } from '../check/describe.ts';
import { undecidedCall } from '../check/recursion.ts';
import { type Domain, partsOf, type VariableSymbol } from '../check/symbols.ts';
import { contains, isRich, isStruct, isVariable, type Type } from '../check/types.ts';
import { spanOf } from '../diagnostics/catalogue.ts';
import type { Doubt } from '../diagnostics/diagnostic.ts';
import type { Shape } from '../plan.ts';
import type { Span } from '../source.ts';
import { childrenOf, type Node } from '../syntax/index.ts';
import type { Program } from '../program/program.ts';

export interface Unbounded {
  name: string;
  /** The number in words, such as "the `int` field of `leaf` in `t`". */
  text: string;
  span: Span;
  kind: 'int' | 'float';
  /** A top-level number or array of them, a part of a term or an extended value, a field, or a local variable. */
  role: 'whole' | 'encoded' | 'field' | 'local';
}

export interface Clues {
  doubts: Doubt[];
  /** The solve item, or failing that the last constraint or variable: where a run as a whole is spoken of. */
  goal?: Span;
  /** The search annotations. */
  search?: Span;
  /** The first variable that is or holds a float. */
  float?: Span;
  /** The first declaration of an extended or a union type, or the first item that needs translating. */
  extension?: Span;
  /** The variables, local ones too, that have no definition and hold a number without bounds. */
  unbounded: Unbounded[];
  /** Each name that a loop binds, with the span of the loop. */
  loops: { name: string; shape: Shape; span: Span }[];
  /** A recursive call that only a condition on variables could end. */
  undecidedCall?: Span;
}

/** Each domain that a value of this one is made of, with words for where it lies. */
function* numbersIn(domain: Domain, where: string, seen = new Set<object>()): Generator<[Domain, string]> {
  for (const part of partsOf(domain)) {
    if (part.kind === 'struct') {
      for (const field of part.fields) {
        const leaf = field.domain.kind === 'array' ? field.domain.element : field.domain;
        if (isVariable(leaf.type)) yield [leaf, `the field \`${field.name}\` of ${where}`];
      }
    } else if (part.kind === 'term' && !seen.has(part.union)) {
      seen.add(part.union);
      for (const { name, fields } of part.union.constructors) {
        for (const field of fields) {
          if (field.domain.kind === 'scalar')
            yield [field.domain, `the \`${field.text}\` field of \`${name.text}\` in ${where}`];
          else if (field.domain.kind === 'term') yield* numbersIn(field.domain, where, seen);
        }
      }
    } else if (part.kind === 'scalar' && isVariable(part.type)) {
      yield [part, part.type.kind === 'extended' ? `the standard values of ${where}` : where];
    }
  }
}

function unboundedKind(domain: Domain): 'int' | 'float' | undefined {
  if (domain.kind !== 'scalar' || domain.within) return undefined;
  const { type } = domain;
  if (type.kind === 'extended') return unboundedKind(type.symbol.base);
  return type.kind === 'int' || type.kind === 'float' ? type.kind : undefined;
}

function unboundedIn({ name, domain, value, type, role: declared }: VariableSymbol): Unbounded[] {
  const role =
    declared !== 'global' ? 'local' : isRich(type) ? 'encoded' : contains(type, isStruct) ? 'field' : 'whole';
  for (const [part, text] of domain && !value ? numbersIn(domain, `\`${name.text}\``) : []) {
    const kind = unboundedKind(part);
    if (kind) return [{ name: name.text, text, span: spanOf(name), kind, role }];
  }
  return [];
}

function holdsFloat(type: Type, seen = new Set<object>()): boolean {
  return contains(type, (part) => {
    if (part.kind === 'extended') return part.symbol.base.type.kind === 'float';
    if (part.kind !== 'union' || seen.has(part.symbol)) return part.kind === 'float';
    seen.add(part.symbol);
    return part.symbol.constructors.some(({ fields }) => fields.some(({ domain }) => holdsFloat(domain.type, seen)));
  });
}

export function cluesOf(analysis: Analysis): Clues {
  const { program, facts, traits, doubts } = analysis;
  const { items } = program;
  const placed = (span: Span | undefined): Span | undefined => span && program.original(spanOf(span));
  const variables: VariableSymbol[] = [];
  for (const [name, symbol] of facts.symbols) {
    if (symbol.kind === 'variable' && symbol.name === name && symbol.declaration && isVariable(symbol.type))
      variables.push(symbol);
  }
  const loops: Clues['loops'] = [];
  let float: Span | undefined = variables.find(({ type }) => holdsFloat(type))?.name;
  for (const [expr, type] of facts.types) {
    if (type.kind === 'float' && type.variable) float ??= expr;
    if (expr.kind !== 'comprehension') continue;
    for (const name of expr.generators.flatMap(({ names }) => names))
      loops.push({ name: name.text, shape: shapeOf(facts.variable(name).type), span: spanOf(expr) });
  }
  const solve = items.find((item) => item.kind === 'solve');
  const ofKind = (...kinds: string[]): Span | undefined => items.findLast(({ kind }) => kinds.includes(kind));
  return {
    doubts: doubts.map((doubt) => {
      const span = program.original(doubt.span);
      return span === doubt.span ? doubt : { ...doubt, span, fixes: undefined };
    }),
    goal: placed(solve ?? ofKind('constraint') ?? variables.at(-1)?.name ?? items.at(-1)),
    search: placed(solve?.annotations.at(0)),
    float: placed(float),
    extension: placed(
      items.find(({ kind }) => kind === 'union' || kind === 'extended') ?? [...traits.translated].at(0),
    ),
    unbounded: variables.flatMap(unboundedIn),
    loops,
    undecidedCall: placed(undecidedCall(analysis)),
  };
}

/** Where a model that is too deep to follow is deepest. Of items that are alike, as in a chain of definitions, the last. */
export function deepestItem(program: Program): Span {
  let [deepest, most]: [Span, number] = [program.items[0], 0];
  for (const item of program.items) {
    let depth = 0;
    for (let level: Node[] = [item]; level.length > 0; level = level.flatMap(childrenOf)) depth++;
    if (depth >= most) [deepest, most] = ['name' in item ? item.name : item, depth];
  }
  return program.original(spanOf(deepest));
}
