/** Notes what looks wrong with plain MiniZinc, in case MiniZinc refuses it; see `diagnostics/doubts.ts`. */
import { spanOf } from '../diagnostics/catalogue.ts';
import type { Fix } from '../diagnostics/diagnostic.ts';
import { type Advice, doubts } from '../diagnostics/doubts.ts';
import { nearestName } from '../diagnostics/spelling.ts';
import type { Span } from '../source.ts';
import { isOperator, quoteName } from '../syntax/index.ts';
import type { Expr, FieldAccess, Index } from '../syntax/tree.ts';
import { builtinNamed } from './builtin-table.ts';
import type { Checker } from './checker.ts';
import { type Application, calleeOf, isApplication, operandsOf, outcomesOf, unparenthesised } from './facts.ts';
import { fileToInclude, libraryName, signaturesWithin } from './library-scope.ts';
import { matches, type Operand } from './overloads.ts';
import { fits, fitsAnyInst } from './relations.ts';
import type { FunctionSymbol, Signature } from './symbols.ts';
import { contains, INT, isOptional, isStruct, isVariable, STRING, type Type, withOptional } from './types.ts';

const isVague = (type: Type): boolean => contains(type, ({ kind }) => kind === 'unknown' || kind === 'generic');
const replace = (title: string, spans: Span[], text: string): Fix => ({
  title,
  edits: spans.map((span) => ({ span: spanOf(span), text })),
});

/** The `/` signs between integers that alone make a sum or product a float. */
function divisionsIn(checker: Checker, given: Expr): Span[] | undefined {
  const expr = unparenthesised(given);
  if (checker.typeOf(expr).kind !== 'float') return [];
  const name = isApplication(expr) && expr.kind !== 'call' ? expr.operator : undefined;
  if (!name || !isApplication(expr) || !['+', '-', '*', '/'].includes(name.text)) return undefined;
  const inner = operandsOf(expr).map((operand) => divisionsIn(checker, operand));
  if (!inner.every((spans) => spans !== undefined)) return undefined;
  return [...inner.flat(), ...(name.text === '/' ? [name] : [])];
}

function floatAdvice(checker: Checker, expr: Expr): Advice {
  const divisions = divisionsIn(checker, expr);
  if (!divisions?.length) return { help: 'Use `float` for it, or round it with `floor`, `ceil` or `round`.' };
  const { text } = checker.program.file(expr.file)!;
  const edits = divisions.map((span) => ({
    span: spanOf(span),
    text: `${/\s/.test(text[span.start - 1]) ? '' : ' '}div${/\s/.test(text[span.end]) ? '' : ' '}`,
  }));
  return {
    help: '`/` always gives a float. `div` divides integers and drops the remainder, so `3 div 2` is 1.',
    fixes: [{ title: 'Use `div`, which drops the remainder', edits }],
  };
}

const SPELT_OUT: Partial<Record<Type['kind'], RegExp>> = {
  int: /^-?\d+$/,
  float: /^-?\d+(\.\d+)?$/,
  bool: /^(true|false)$/,
};

function adviceFor(checker: Checker, expr: Expr, found: Type, wanted: Type): Advice | undefined {
  const inner = unparenthesised(expr);
  if (inner.kind === 'literal' && typeof inner.value === 'string') {
    const named = wanted.kind === 'enum' && wanted.symbol.members.some(({ name }) => name.text === inner.value);
    if (!named && !SPELT_OUT[wanted.kind]?.test(inner.value)) return { help: 'What stands in double quotes is text.' };
    const fixes = [replace('Remove the quotes', [inner], named ? quoteName(inner.value) : inner.value)];
    return { help: 'What stands in double quotes is text. Leave them out.', fixes };
  }
  if (found.kind === 'float' && wanted.kind === 'int') return floatAdvice(checker, expr);
  if (wanted.kind === 'string') {
    const fixes = [replace('Wrap it in `show`', [expr], `show(${checker.program.textOf(expr)})`)];
    return { help: 'Turn it into text with `show`.', fixes };
  }
  if (wanted.kind === 'bool' && (found.kind === 'int' || found.kind === 'float'))
    return { help: 'A number is no condition. Compare it with something, as in `x > 0`.' };
  if (wanted.kind === 'set' && found.kind === 'array') return { help: 'A set stands in braces, as in `{1, 2}`.' };
  return undefined;
}

/** A checked expression of a standard type stands where a `wanted` should. The innermost part at fault is marked. */
export function doubtConversion(checker: Checker, expr: Expr, found: Type, given: Type): void {
  // An absent condition is true.
  const wanted = given.kind === 'bool' && isOptional(found) ? withOptional(given, true) : given;
  if (fits(found, wanted) || isVague(found) || isVague(wanted)) return;
  const inner = unparenthesised(expr);
  if (wanted.kind === 'array' && (inner.kind === 'array' || (inner.kind === 'comprehension' && inner.form !== 'set'))) {
    const parts = inner.kind === 'array' ? inner.elements : [inner.body];
    const part = parts.find((one) => !fits(checker.typeOf(one), wanted.element));
    if (part) return doubtConversion(checker, part, checker.typeOf(part), wanted.element);
  }
  const outcomes = outcomesOf(inner).filter((one) => !fitsAnyInst(checker.typeOf(one), wanted));
  if (outcomes.length > 0) for (const one of outcomes) doubtConversion(checker, one, checker.typeOf(one), wanted);
  else if (fitsAnyInst(found, wanted)) checker.doubt(expr, doubts.needsParameter(found));
  else checker.doubt(expr, doubts.mismatch(wanted, found, adviceFor(checker, expr, found, wanted)));
}

/** Where the kind of type is all that counts, as for a generator's source. */
export function doubtKind(checker: Checker, expr: Expr, kinds: Type['kind'][], wanted: string, help?: string): void {
  const found = checker.typeOf(expr);
  if (!isVague(found) && found.kind !== 'bottom' && !kinds.includes(found.kind))
    checker.doubt(expr, doubts.notA(wanted, found, help));
}

export function doubtIndex(checker: Checker, node: Index, target: Type): void {
  if (isVague(target) || target.kind === 'set' || target.kind === 'string') return;
  if (target.kind !== 'array') return checker.doubt(node.target, doubts.notAnArray(target));
  if (target.indices.length === 0) return;
  if (target.indices.length !== node.indices.length)
    return checker.doubt(node, doubts.wrongDimensions(target.indices.length, node.indices.length));
  node.indices.forEach((index, at) => {
    const found = checker.typeOf(index);
    const wanted = target.indices[at].kind === 'enum' ? target.indices[at] : INT;
    if (found.kind !== 'set' && !isVague(found) && !fitsAnyInst(withOptional(found, false), wanted))
      checker.doubt(index, doubts.mismatch(wanted, found, adviceFor(checker, index, found, wanted)));
  });
}

export function doubtField(checker: Checker, { target, field }: FieldAccess, type: Type): void {
  if (!isStruct(type)) return doubtKind(checker, target, ['array'], 'a record or a tuple');
  const names = type.fields.map(({ name }) => name);
  const meant = nearestName(field.text, names);
  const fixes = meant ? [replace(`Change to \`${meant}\``, [field], quoteName(meant))] : undefined;
  checker.doubt(field, doubts.unknownField(field.text, names, fixes));
}

/** The start of the line of the first item in the file, so that an include comes after any opening comment. */
export function placeForInclude({ program }: Checker, file: string): Span {
  const model = /\.mzn$/i.test(file) ? program.file(file)! : program.files[0];
  const first = model.tree.items.at(0);
  const documented = first && 'doc' in first && first.doc !== undefined;
  const start = first && !documented ? first.start : Number(model.text.startsWith('\uFEFF'));
  return { file: model.name, start, end: start };
}

/** True when only a file that is not included has a version for these operands. */
export function doubtInclude(checker: Checker, node: Application, operands: Operand[], version?: Signature): boolean {
  const callee = calleeOf(node);
  const path = fileToInclude(checker.includes, callee.text, version);
  if (!path || checker.globals.functions.has(callee.text)) return false;
  if (matches(signaturesWithin(checker.includes, callee.text), operands).length > 0) return false;
  const paths = fileToInclude(new Set(['globals.mzn']), callee.text, version) ? [path] : [path, 'globals.mzn'];
  checker.doubt(callee, doubts.missingInclude(callee.text, paths, placeForInclude(checker, node.file)));
  return true;
}

function doubtOwnCall(checker: Checker, node: Application, { name, parameters }: FunctionSymbol): void {
  const args = operandsOf(node);
  if (args.length === parameters.length) {
    args.forEach((arg, at) => doubtConversion(checker, arg, checker.typeOf(arg), parameters[at].type));
  } else {
    const related = [{ span: spanOf(name), label: 'it is declared here' }];
    checker.doubt(node, doubts.wrongArity(name.text, parameters.length, args.length, { related }));
  }
}

/** A call or an operator, on standard types, that no definition takes. */
export function doubtCall(checker: Checker, node: Application, types: Type[], overloads: FunctionSymbol[]): void {
  const { text: name } = calleeOf(node);
  const args = operandsOf(node);
  if (types.some(isVague) || (node.kind === 'call' && node.args.some((arg) => arg.name))) return;
  const signatures = libraryName(name)?.signatures ?? [];
  const [only] = overloads;
  if (overloads.length === 1 && signatures.length === 0 && !only.parameters.some(({ hasDefault }) => hasDefault))
    return doubtOwnCall(checker, node, only);
  const unseen = signatures.length > 0 && signaturesWithin(checker.includes, name).length === 0;
  if (unseen && doubtInclude(checker, node, [])) return;
  if (builtinNamed(name).compares && isOperator(name) && types.length === 2) {
    const odd = unparenthesised(args[0]).kind === 'literal' && unparenthesised(args[1]).kind !== 'literal' ? 0 : 1;
    const advice = types[odd].kind === 'string' ? adviceFor(checker, args[odd], STRING, types[1 - odd]) : undefined;
    return checker.doubt(args[odd], doubts.incomparable(types[odd], types[1 - odd], advice));
  }
  const hasText = types.some(({ kind }) => kind === 'string');
  const onlyFixed = signatures.length > 0 && signatures.every(({ parameters }) => !parameters.some(takesVariable));
  let help: string | undefined;
  if (hasText && (name === '+' || name === '++'))
    help = 'Join strings with `++`, and turn a value into text with `show`.';
  else if (onlyFixed && types.some(isVariable)) help = 'It takes only fixed values, and this depends on variables.';
  checker.doubt(node, doubts.noOverload(name, types, help));
}

const takesVariable = ({ type }: { type: Type }): boolean =>
  contains(type, (part) => ('variable' in part && part.variable) || (part.kind === 'generic' && part.any));
