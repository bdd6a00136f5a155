/** Writes a model as source text. */
import { printedVariables } from './brute-force.ts';
import {
  allExpressions,
  type Declaration,
  type DeclaredType,
  type Definition,
  type Domain,
  type Expr,
  fieldName,
  type Model,
  type Pattern,
  type Type,
  type Value,
  whole,
} from './model.ts';
import { float, isFloat, show } from './values.ts';

const WORD_OPERATORS = 'div mod xor not in subset superset union intersect diff symdiff default'.split(' ');
const isOperator = (name: string): boolean => /^\W/.test(name) || WORD_OPERATORS.includes(name);
const list = (exprs: Expr[]): string => exprs.map(expression).join(', ');

function listedValues(values: Value[]): string {
  const [first] = values;
  const isRun = typeof first === 'number' && values.every((value, at) => value === first + at);
  return isRun ? `${first}..${values.at(-1)}` : show({ kind: 'set', items: values });
}

function domainText(domain: Domain, fixed = true): string {
  const { type } = domain;
  const inst = fixed ? '' : 'var ';
  const element = (): Domain => ('element' in domain ? domain.element : whole((type as { element: Type }).element));
  if (type.kind === 'array') {
    const indices = domain.kind === 'array' ? `${domain.first}..${domain.first + domain.size - 1}` : 'int';
    return `array[${indices}] of ${domainText(element(), fixed)}`;
  }
  if (type.kind === 'set') return `${inst}set of ${domainText(element())}`;
  if (type.kind === 'tuple') {
    const fields = (domain.kind === 'tuple' ? domain.fields : type.fields.map(whole)).map(
      (field, at) => domainText(field, fixed) + (type.labels ? `: ${type.labels[at]}` : ''),
    );
    return `${type.labels ? 'record' : 'tuple'}(${fields.join(', ')})`;
  }
  if (domain.kind === 'listed') return inst + (domain.name ?? listedValues(domain.values));
  if (domain.kind === 'span') return `${inst}${float(domain.low)}..${float(domain.high)}`;
  const name = 'name' in type ? type.name : type.kind;
  return inst + name + (domain.kind === 'level' ? `(${boundsText(domain)})` : '');
}

function boundsText({ level, name, size, sizeName }: Extract<Domain, { kind: 'level' }>): string {
  if (size === undefined) return String(name ?? level);
  return `${level < Infinity ? `level: ${level}, ` : ''}size: ${sizeName ?? size}`;
}

function typeDeclaration(type: DeclaredType): string {
  if (type.kind === 'extended') {
    const side = (constants: string[]): string[] => (constants.length > 0 ? [`[${constants.join(', ')}]`] : []);
    const base = domainText(type.base).replace(/^-.*/, '($&)');
    return `extended ${type.name} = ${[...side(type.left), base, ...side(type.right)].join(' ++ ')}`;
  }
  const makers = type.constructors.map((maker) => {
    const fields = maker.fields.map(
      (field, at) => domainText(field) + (maker.labelled ? `: ${fieldName(maker, at)}` : ''),
    );
    return fields.length > 0 ? `${maker.name}(${fields.join(', ')})` : maker.name;
  });
  const isJoined = type.kind === 'enum' && makers.some((maker) => maker.endsWith(')'));
  const joined = makers.map((maker) => (maker.endsWith(')') ? maker : `{${maker}}`)).join(' ++ ');
  return `enum ${type.name} = ${isJoined ? joined : `{ ${makers.join(', ')} }`}`;
}

function pattern(node: Pattern): string {
  if (node.kind === 'any') return node.binding?.name ?? '_';
  if (node.kind === 'range') return `${node.low}..${node.high}`;
  if (node.kind === 'either') return `(${node.options.map(pattern).join(' | ')})`;
  if (node.kind === 'named') return `${node.binding.name} @ ${pattern(node.inner)}`;
  return node.kind === 'value' ? show(node.value) : `${node.name ?? ''}(${node.parts.map(pattern).join(', ')})`;
}

/** In brackets, unless nothing could bind more tightly. */
function operand(expr: Expr): string {
  const text = expression(expr);
  const isOpen = expr.kind === 'let' || (expr.kind === 'apply' && isOperator(expr.name)) || text.startsWith('-');
  return isOpen ? `(${text})` : text;
}

function application({ name, args, parent, implicit }: Extract<Expr, { kind: 'apply' }>): string {
  if (name === 'index') return `${operand(args[0])}[${expression(args[1])}]`;
  if (name === 'index2d') return `array2d(0..1, 1..3, ${expression(args[0])})[${list(args.slice(1))}]`;
  if (name === 'indexByEnum')
    return `array1d(${domainText(whole(args[1].type))}, ${expression(args[0])})[${expression(args[1])}]`;
  if (name === 'array1d') return `array1d(${args.slice(0, 2).map(expression).join('..')}, ${expression(args[2])})`;
  if (name === 'termSize' || name === 'termLevel') return `${name === 'termSize' ? 'size' : 'level'}(${list(args)})`;
  if (name === 'bool2int' && implicit) return operand(args[0]);
  if (name === 'sv' && args.length > 1) return `sv([${list(args)}])`;
  const spelt = parent && !implicit ? `prdf(${name})` : name;
  if (!isOperator(name) || (args.length === 1 && spelt !== name)) return `${spelt}(${list(args)})`;
  return args.length === 1 ? `${name} ${operand(args[0])}` : args.map(operand).join(` ${spelt} `);
}

function generator({ binding, source, where }: Extract<Expr, { kind: 'comprehension' }>): string {
  return `${binding.name} in ${operand(source)}${where ? ` where ${expression(where)}` : ''}`;
}

function bracketed(type: Type, text: string): string {
  return type.kind === 'set' ? `{${text}}` : type.kind === 'array' ? `[${text}]` : `(${text})`;
}

const labelOf = (type: Type, at: number): string | undefined => (type.kind === 'tuple' ? type.labels?.[at] : undefined);

export function expression(expr: Expr): string {
  switch (expr.kind) {
    case 'literal':
      return expr.spelling ?? show(expr.value);
    case 'name':
      return expr.binding.name;
    case 'apply':
      return application(expr);
    case 'fold': {
      const [over] = expr.args;
      if (over.kind !== 'comprehension') return `${expr.name}(${expression(over)})`;
      return `${expr.name}(${generator(over)})(${expression(over.body)})`;
    }
    case 'term':
      if (expr.maker.labelled && expr.args.length > 1) {
        const given = expr.args.map((arg, at) => `${fieldName(expr.maker, at)}: ${expression(arg)}`);
        return `${expr.maker.name}(${given.toReversed().join(', ')})`;
      }
      return expr.args.length > 0 ? `${expr.maker.name}(${list(expr.args)})` : expr.maker.name;
    case 'collection': {
      const items = expr.args.map((arg, at) => [labelOf(expr.type, at) ?? [], operand(arg)].flat().join(': '));
      return bracketed(expr.type, items.join(', '));
    }
    case 'field':
      return `(${expression(expr.args[0])}).${labelOf(expr.args[0].type, expr.position) ?? expr.position + 1}`;
    case 'read':
      return `(${expression(expr.args[0])}).${fieldName(expr.maker, expr.position)}`;
    case 'is':
      return `(${operand(expr.args[0])} is ${pattern(expr.pattern)})`;
    case 'if': {
      const [condition, yes, no] = expr.args.map(expression);
      return `if ${condition} then ${yes} else ${no} endif`;
    }
    case 'let': {
      if (expr.locals === 'anonymous') return expression(expr.body);
      const items = expr.items.map((item) =>
        'constraint' in item ? `constraint ${expression(item.constraint)}` : declaration(item),
      );
      return `let { ${items.join('; ')} } in ${operand(expr.body)}`;
    }
    case 'case': {
      const branches = expr.branches.map(
        (branch) =>
          `${pattern(branch.pattern)}${branch.guard ? ` where ${operand(branch.guard)}` : ''} ${expr.arrow} ${operand(branch.body)}`,
      );
      return `case ${expression(expr.subject)} of ${branches.join(expr.arrow === '=>' ? ', ' : '; ')} endcase`;
    }
    case 'comprehension':
      return bracketed(expr.type, `${operand(expr.body)} | ${generator(expr)}`);
  }
}

function declaration({ binding, domain, value, inferred, inData, pinned }: Declaration): string {
  const head = `${inferred ? 'any' : domainText(domain, binding.fixed)}: ${binding.name}`;
  if (value && pinned) return `${head};\nconstraint eq(${binding.name}, ${expression(value)})`;
  return value && !inData ? `${head} = ${expression(value)}` : head;
}

function definition({ name, parameters, result, fixed, body }: Definition): string {
  const head = result.kind === 'bool' && !fixed ? 'predicate' : `function ${domainText(whole(result), !!fixed)}:`;
  const heads = parameters.map((binding) => declaration({ binding, domain: whole(binding.type) }));
  return `${head} ${isOperator(name) ? `'${name}'` : name}(${heads.join(', ')}) =\n  ${expression(body)}`;
}

export const searchText = (over: Expr): string => `int_search(${expression(over)}, first_fail, indomain_max)`;

function solveItem({ objective, search }: Model): string {
  const annotation = search ? ` :: ${searchText(search)}` : '';
  return `solve${annotation} ${objective ? `${objective.sense} ${expression(objective.value)}` : 'satisfy'}`;
}

/** The strings of an output item. */
export function outputList(model: Model): string {
  const variables = printedVariables(model).map(({ binding: { name } }) => `"${name} = \\(${name}); "`);
  return `[${[...variables, ...(model.shown ?? []).map((expr) => `show(${expression(expr)}) ++ "; "`)].join(', ')}]`;
}

function json(value: Value): unknown {
  if (isFloat(value)) return Number(value);
  if (typeof value !== 'object') return typeof value === 'string' ? { e: value } : value;
  const items = value.items.map(json);
  if (value.kind === 'term') return { c: value.name, args: items };
  if (value.kind === 'set') return { set: items };
  const labels = value.kind === 'tuple' ? value.labels : undefined;
  return labels ? Object.fromEntries(labels.map((label, at) => [label, items[at]])) : items;
}

export function dataFiles({ declarations, dataFormat }: Model, stem = 'data'): Record<string, string> {
  const entries = declarations.flatMap(({ binding, value, inData }) =>
    inData && value?.kind === 'literal' ? [[binding.name, value.value] as const] : [],
  );
  if (entries.length === 0) return {};
  if (dataFormat === 'dzn')
    return { [`${stem}.dzn`]: entries.map(([name, value]) => `${name} = ${show(value)};\n`).join('') };
  return { [`${stem}.json`]: JSON.stringify(Object.fromEntries(entries.map(([name, value]) => [name, json(value)]))) };
}

export interface Printed {
  text: string;
  files: Record<string, string>;
}

/** The model's text, with these items in place of its solve and output items. */
export function textWith(model: Model, last: string[]): string {
  const usesGlobals = allExpressions(model).some((expr) => expr.kind === 'apply' && expr.name === 'all_different');
  const items = [
    ...(usesGlobals ? ['include "all_different.mzn"'] : []),
    ...model.types.map(typeDeclaration),
    ...model.definitions.map(definition),
    ...model.declarations.map(declaration),
    ...model.constraints.map((constraint) => `constraint ${expression(constraint)}`),
    ...last,
  ];
  return (model.reversed ? items.toReversed() : items).map((item) => `${item};\n`).join('');
}

export function printModel(model: Model): Printed {
  const output = model.shown ? [`output ${outputList(model)}`] : [];
  return { text: textWith(model, [solveItem(model), ...output]), files: dataFiles(model) };
}

/** The model with its data, for a person to read. */
export function listing(model: Model): string {
  const { text, files } = printModel(model);
  return [text, ...Object.entries(files).map(([name, data]) => `% ${name}\n${data}\n`)].join('');
}
