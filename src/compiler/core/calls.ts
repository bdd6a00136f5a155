/** Rewrites calls and operators as what the checker found them to mean. */
import { integerValue } from '../check/constants.ts';
import { type Application, calleeOf, operandsOf, type Resolution, unparenthesised } from '../check/facts.ts';
import { constantsOf, type ConstructorSymbol, type FunctionSymbol } from '../check/symbols.ts';
import {
  ANN,
  arrayOf,
  BOOL,
  FLOAT,
  INT,
  isRich,
  isStruct,
  isVariable,
  setOf,
  STRING,
  type Type,
  UNKNOWN,
  withInst,
} from '../check/types.ts';
import type { Expr } from '../syntax/index.ts';
import {
  builtin,
  conditional,
  confined,
  conjunction,
  converted,
  disjunction,
  letIn,
  literal,
  named,
  nameOf,
  negation,
  primitive,
  temporary,
  truthValue,
  typeOver,
} from './build.ts';
import type { Core, Define, Operation, Style } from './core.ts';
import { isSubterm, withArgument } from './fields.ts';
import { mixed, operandIn } from './polarity.ts';
import { at, operand, type Scope } from './scope.ts';

/** `sv`, of a value that may be mentioned several times. */
function isInherited(value: Core): Core {
  const { type, span } = value;
  if (!isRich(type)) return truthValue(true, span);
  if (type.kind === 'set') return builtin('all-inherited', [value], BOOL, span);
  if (type.kind === 'extended') {
    if (!type.symbol.parent) return builtin('is-standard', [value], BOOL, span);
    const own = constantsOf(type.symbol).filter(({ owner }) => owner === type.symbol);
    const tests = own.map((symbol): Core => ({
      kind: 'test',
      subject: value,
      symbol,
      type: typeOver(BOOL, [value]),
      span,
    }));
    return negation(disjunction(tests, span));
  }
  if (type.kind === 'array') {
    const each = temporary('each', type.element);
    const body = isInherited(nameOf(each, span));
    const loops = [{ bindings: [each], assignment: false, source: value }];
    const tests: Core = {
      kind: 'comprehension',
      form: 'array',
      loops,
      body,
      filtered: false,
      type: arrayOf(body.type),
      span,
    };
    return primitive('forall', [tests], BOOL, span);
  }
  const parts = (isStruct(type) ? type.fields : []).map(({ name, type }): Core => ({
    kind: 'primitive',
    name: '.',
    args: [value],
    labels: [name],
    type,
    span,
  }));
  return conjunction(parts.map(isInherited), span);
}

/** Each element of a written array is judged by its own type, not by the array's. */
function elaborateSv(scope: Scope, given: Expr): Core {
  const expr = unparenthesised(given);
  if (expr.kind === 'array') {
    return conjunction(
      expr.elements.map((element) => elaborateSv(scope, element)),
      expr,
    );
  }
  const items: Define[] = [];
  const value = named(scope.elaborator.unconverted(at(scope, mixed(scope.position)), expr), 'tested', items);
  return letIn(items, isInherited(value));
}

/** An undefined operand makes `!=` false too. */
function unequal(args: Core[], node: Application): Core {
  const items: Define[] = [];
  const operands = args.map((arg) => named(arg, 'compared', items));
  return letIn(items, negation(builtin('equal', operands, BOOL, node)));
}

function baseOf(given: Core, type: Type, node: Application): Core {
  const items: Define[] = [];
  const value = named(given, 'extended', items);
  return letIn([...items, { kind: 'require', condition: isInherited(value) }], converted(value, type), node);
}

function elaborateDefault(scope: Scope, node: Application, type: Type): Core {
  const [given, otherwise] = operandsOf(node);
  const tried = operand(scope, given);
  const attempt: Define = { kind: 'define', binding: temporary('attempt', tried.type), value: tried };
  const isDefined = letIn([attempt], truthValue(true, given));
  return { ...conditional(isDefined, operand(scope, given), operand(scope, otherwise), node), type };
}

function elaborateBuiltin(
  scope: Scope,
  node: Application,
  resolution: Resolution & { kind: 'builtin' },
  type: Type,
): Core {
  const name = calleeOf(node).text;
  if (resolution.builtin === 'sv') return elaborateSv(scope, operandsOf(node)[0]);
  if (resolution.builtin === 'default') return elaborateDefault(scope, node, type);
  const args = operandsOf(node).map((expr) => operand(scope, expr));
  const made = (operation: Operation, given = args, result = type): Core => builtin(operation, given, result, node);
  switch (resolution.builtin) {
    case 'equal':
      return made('equal');
    case 'base':
      return baseOf(args[0], type, node);
    case 'unequal':
      return unequal(args, node);
    case 'order':
      return made(name.length === 1 ? 'less' : 'at-most', name.startsWith('<') ? args : args.toReversed());
    case 'extremum':
      return made(name === 'min' ? 'min' : 'max');
    case 'member':
      return args[1].type.kind === 'set' ? made('in') : made('occurs', args.toReversed());
    case 'set-operation':
      return name === 'superset' ? made('subset', args.toReversed()) : made(name as Operation);
    case 'count': {
      const count = made('count', args.slice(0, 2), INT);
      return args[2] ? primitive('=', [count, args[2]], BOOL, node) : count;
    }
    case 'search':
      return primitive('int_search', [made('search-keys', [args[0]], arrayOf(INT)), ...args.slice(1)], ANN, node);
    case 'show': {
      const text = made(name === 'format' ? 'show' : (name as Style), args.slice(-1));
      return args.length === 2 ? primitive('format_justify_string', [args[0], text], STRING, node) : text;
    }
    default:
      return made(resolution.builtin);
  }
}

/** `prdf` has an unspecified value at a constant, but must not divide by zero there. */
function divisor(value: Core): Core {
  if (value.kind !== 'convert' || value.value.type.kind !== 'extended' || isRich(value.type)) return value;
  const { span, type } = value;
  const items: Define[] = [];
  const whole = named(value.value, 'divisor', items);
  const one = literal(1, type.kind === 'float' ? FLOAT : INT, span);
  return letIn(items, conditional(builtin('is-standard', [whole], BOOL, span), converted(whole, type), one, span));
}

function elaborateLibraryCall(scope: Scope, node: Application, type: Type): Core {
  const { elaborator, position } = scope;
  const { facts } = elaborator.analysis;
  const name = calleeOf(node).text;
  const operands = operandsOf(node);
  const types = operands.map((expr) => facts.types.get(expr) ?? UNKNOWN);
  const args = operands.map((expr, place) => {
    const factor = name === '*' && operands.length === 2 ? integerValue(facts, operands[1 - place]) : undefined;
    const holdsElements = /^array[1-6X]d$/.test(name) && place === operands.length - 1;
    const inner = at(
      scope,
      operandIn(position, name, place, types, factor),
      holdsElements ? scope.anonymous : undefined,
    );
    const value = elaborator.expression(inner, expr);
    return place === 1 && ['div', 'mod', '/'].includes(name) ? divisor(value) : value;
  });
  const predefined = node.kind !== 'unary' && node.predefined;
  const written = !predefined && !operands.some((expr) => facts.narrowings.has(expr));
  const labels =
    node.kind === 'call' && node.args.some((arg) => arg.name)
      ? node.args.map((arg) => arg.name?.text ?? '')
      : undefined;
  return { kind: 'primitive', name, args, labels, type, span: node, source: written ? node : undefined };
}

function elaborateFold(scope: Scope, node: Application, resolution: Resolution & { kind: 'fold' }, type: Type): Core {
  const { operator, identity } = resolution;
  const total = temporary('total', type);
  const next = temporary('next', withInst(resolution.operand, isVariable(type)));
  const args = [total, next].map((binding, place) => converted(nameOf(binding, node), operator.parameters[place].type));
  const callee = scope.elaborator.functionAt(operator, mixed(scope.position));
  const neutral = /\d/.test(identity) ? literal(Number(identity), INT, node) : truthValue(identity === 'true', node);
  const given = operand(scope, operandsOf(node)[0]);
  const elements = given.type.kind === 'set' ? converted(given, setOf(next.type, true)) : given;
  const step: Core = { kind: 'call', callee, args, type, span: node };
  return { kind: 'fold', elements, total, next, step, empty: converted(neutral, type), type, span: node };
}

export function elaborateCall(
  scope: Scope,
  node: Expr,
  symbol: FunctionSymbol,
  given: (Expr | undefined)[],
  type: Type,
): Core {
  const callee = scope.elaborator.functionAt(symbol, scope.position);
  const recurses = scope.elaborator.analysis.traits.recursive.has(symbol.item);
  const waits = given.map((expr) => recurses && !!expr && isSubterm(scope, expr));
  const written = !('predefined' in node && node.predefined) && !waits.includes(true);
  const after = (args: Core[], place = args.length): Core => {
    if (place === symbol.parameters.length)
      return { kind: 'call', callee, args, type, span: node, source: written ? node : undefined };
    const expr = given[place] ?? symbol.item.parameters[place].value!;
    if (waits[place]) return withArgument(scope, expr, (value) => after([...args, value]));
    return after([...args, operand(scope, expr, symbol.parameterDomains[place])]);
  };
  return after([]);
}

/** From the inside out, since a list in a data file may be deeper than the stack allows for a recursion here. */
function elaborateTerm(scope: Scope, whole: Application): Core {
  const { facts } = scope.elaborator.analysis;
  const constructorOf = (expr: Expr): ConstructorSymbol | undefined => {
    const resolution = expr.kind === 'call' ? facts.resolutions.get(expr) : undefined;
    return resolution?.kind === 'constructor' ? resolution.symbol : undefined;
  };
  const nested = [whole];
  for (const node of nested) nested.push(...operandsOf(node).filter((arg): arg is Application => !!constructorOf(arg)));
  const made = new Map<Expr, Core>();
  for (const node of nested.toReversed()) {
    const { symbol, args: given } = facts.resolutions.get(node) as Resolution & { kind: 'constructor' };
    const args = given.map((arg, place) => {
      const { domain } = symbol.fields[place];
      return confined(made.get(arg) ?? operand(scope, arg, domain), domain);
    });
    made.set(node, { kind: 'construct', symbol, args, type: facts.types.get(node)!, span: node });
  }
  return made.get(whole)!;
}

export function elaborateApplication(scope: Scope, node: Application, type: Type): Core {
  const resolution = scope.elaborator.analysis.facts.resolutions.get(node);
  switch (resolution?.kind) {
    case 'function':
      return elaborateCall(scope, node, resolution.symbol, resolution.args, type);
    case 'builtin':
      return elaborateBuiltin(scope, node, resolution, type);
    case 'fold':
      return elaborateFold(scope, node, resolution, type);
    case 'constructor':
      return elaborateTerm(scope, node);
    default:
      return elaborateLibraryCall(scope, node, type);
  }
}
