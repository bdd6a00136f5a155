/** Steers round the places where MiniZinc loses track of whether a value is defined. */
import { BOOL, contains, isBoolean, isStruct, isVariable, nameOfType, type Type, withInst } from '../../check/types.ts';
import { type Core, partsOf, type Primitive } from '../../core/core.ts';
import { fieldName } from '../../emit/arrays.ts';
import { binary, call, type Code, field, letIn, local } from '../../emit/code.ts';
import { mzn } from '../../emit/template.ts';
import { flagTest } from '../conditions.ts';
import { type Context, fresh, operand, typeOf, varies } from '../context.ts';
import { isForm, isGeneratorCall } from '../forms.ts';
import { define, variantOf } from '../helpers.ts';
import { binding } from '../types.ts';

/** For an undefined parameter MiniZinc puts a dummy with empty arrays, which no term's record type then accepts. */
export function mayBeDummy(cx: Context, node: Core): boolean {
  const term = !isVariable(node.type) && contains(node.type, ({ kind }) => kind === 'union');
  return term && !cx.fixed && cx.translation.effects.isPartial(node);
}

/** For an index out of range MiniZinc gives a dummy too. A record's enum is then 0, which fails the model once read. */
export function mayGiveDummy(cx: Context, node: Primitive): boolean {
  const isEnum = (type: Type): boolean => (type.kind === 'extended' ? type.symbol.base.type : type).kind === 'enum';
  const misfit = contains(node.type, (part) => part.kind === 'union' || isEnum(part));
  return misfit && varies(cx, node) && !cx.translation.effects.confinement.isInRange(node);
}

/** The dummy for an enum variable at a constant index is 0 too. A variable's constraint makes it undefined instead. */
export function enumAtConstant(cx: Context, node: Primitive): Code | undefined {
  const [array, index, ...more] = node.args;
  if (node.name !== '[i]' || node.type.kind !== 'enum' || more.length > 0 || cx.fixed) return undefined;
  if (index.type.kind !== 'int' || cx.translation.known.integer(index) === undefined || !mayGiveDummy(cx, node))
    return undefined;
  const [row, inside, at] = [fresh(cx, 'row'), fresh(cx, 'inside'), operand(cx, index)];
  const fits = binary(at, 'in', call('index_set', row));
  const items = [
    mzn`any: ${row} = ${operand(cx, array)}`,
    mzn`var bool: ${inside} = ${fits}`,
    mzn`constraint ${inside}`,
  ];
  return letIn(items, mzn`${row}[if ${fits} then ${at} else min(index_set(${row})) endif]`);
}

/** The context for a node that gives its value to something of the type `whole`. A guard has it tested for a value. */
export function asResult(cx: Context, node: Core, whole: Type): Context {
  if (cx.guard.length > 0 || !isVariable(whole) || !mayBeDummy(cx, node)) return cx;
  return { ...cx, guard: [flagTest('true', false)] };
}

function boundFirst(cx: Context, stem: string, value: Core, body: (name: Code) => Code): Code {
  const name = fresh(cx, stem);
  return letIn([binding(cx, typeOf(cx, value), name, operand(cx, value))], body(name));
}

const mayBeUndefined = (cx: Context, node: Core): boolean => varies(cx, node) && cx.translation.effects.isPartial(node);

/** Where bounds settle `x in S`, MiniZinc forgets that `x` may be undefined. In a `let` it does not. */
export function inclusionOfUndefined(cx: Context, { name, args }: Primitive): Code | undefined {
  if (!['in', 'subset'].includes(name) || args.length !== 2 || !mayBeUndefined(cx, args[0])) return undefined;
  return boundFirst(cx, 'tested', args[0], (tested) => binary(tested, name, operand(cx, args[1])));
}

/** MiniZinc would demand that the record of a Boolean field is defined, whatever the context. */
export function fieldOfUndefined(cx: Context, { name, args, labels, type }: Primitive): Code | undefined {
  if (name !== '.' || !isBoolean(type) || !mayBeUndefined(cx, args[0])) return undefined;
  return boundFirst(cx, 'whole', args[0], (whole) =>
    field(whole, fieldName(/^\d+$/.test(labels![0]) ? 'tuple' : 'record', labels![0])),
  );
}

function undefinedSourceOf(cx: Context, node: Core): Core | undefined {
  const first = node.kind === 'comprehension' ? node : partsOf(node)[0];
  const loop = first?.kind === 'convert' ? first.value : first;
  if (loop?.kind !== 'comprehension' || isGeneratorCall(loop) !== (loop !== node)) return undefined;
  const [{ source, assignment }] = loop.loops;
  return !assignment && source.type.kind === 'array' && mayBeUndefined(cx, source) && cx.bound?.node !== source
    ? source
    : undefined;
}

/** MiniZinc would demand that the array over which a first generator ranges is defined, whatever the context. */
export function loopOverUndefined(cx: Context, node: Core, rule: (cx: Context) => Code): Code | undefined {
  const source = undefinedSourceOf(cx, node);
  return source && boundFirst(cx, 'source', source, (name) => rule({ ...cx, bound: { node: source, name } }));
}

/** MiniZinc loses the `not` round an `exists` or a `forall` whose array comes out of a `let`, as a call's may. */
export function quantifierOverLet(cx: Context, { name, args }: Primitive): Code | undefined {
  if (!['exists', 'forall'].includes(name) || args.length !== 1) return undefined;
  const [array] = args;
  const direct =
    array.kind === 'comprehension' ? !undefinedSourceOf(cx, array) : array.kind === 'name' || isForm(array, '[]');
  if (direct || !varies(cx, array) || cx.translation.effects.hasFreeLocals(array)) return undefined;
  return boundFirst(cx, 'conditions', array, (conditions) => call(name, conditions));
}

const COMPARISONS: Record<string, string> = { '=': 'eq', '!=': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' };

/** It does the same round a comparison of tuples and records. */
export function comparisonOfStructs(cx: Context, node: Primitive): Code | undefined {
  const { name, args } = node;
  if (!Object.hasOwn(COMPARISONS, name) || args.length !== 2 || !isStruct(args[0].type) || !varies(cx, node))
    return undefined;
  const [a, b] = args.map((arg) => withInst(arg.type, true));
  if (nameOfType(a) !== nameOfType(b)) return undefined;
  const test = variantOf(cx, a, COMPARISONS[name], (own, top) =>
    define(top, {
      name: own,
      parameters: { a, b },
      result: withInst(BOOL, true),
      body: binary(local('a'), name, local('b')),
    }),
  );
  return call(test, operand(cx, args[0]), operand(cx, args[1]));
}
