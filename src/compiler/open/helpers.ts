/** Generated functions and constants. Each is written once, when it is first used. */
import { describeType, isBoolean, isVariable, nameOfType, type Type } from '../check/types.ts';
import { block, type Code, joined, local } from '../emit/code.ts';
import { wordFor } from '../emit/names.ts';
import { type Context, typeText } from './context.ts';

type Build = (name: string, cx: Context) => Code;

/** The name of the helper with this key. `build` writes its item, without the semicolon, and may use the name. */
export function helper({ translation }: Context, stem: string, build: Build, key = stem, meaning?: string): string {
  let entry = translation.helpers.get(key);
  if (!entry) {
    const name = translation.names.unique(stem, meaning);
    translation.helpers.set(key, (entry = { name, code: '' }));
    entry.code = translation.names.inItem(() => build(name, translation.top));
  }
  return entry.name;
}

/** A helper whose name is already chosen. */
export function helperCalled({ translation }: Context, name: string, build: Build): string {
  const key = `called ${name}`;
  if (!translation.helpers.has(key)) translation.helpers.set(key, { name, code: build(name, translation.top) });
  return name;
}

export function stemOf(type: Type): string {
  if (type.kind === 'array' || type.kind === 'set') return `${stemOf(type.element)}_${type.kind}`;
  return 'symbol' in type ? wordFor(type.symbol.name.text.replace(/\)+$/, '')) : type.kind;
}

/** A helper of which a type has just one. */
export function helperOf(cx: Context, type: Type, role: string, build: Build, key = ''): string {
  return helper(cx, `${stemOf(type)}_${role}`, build, `${role} ${describeType(type)} ${key}`, nameOfType(type));
}

/** A helper that exists for variables and for parameters. MiniZinc derives neither from the other for records. */
export function variantOf(cx: Context, type: Type, role: string, build: Build, key = ''): string {
  return helperOf(cx, type, isVariable(type) ? role : `${role}_par`, build, key);
}

/** A type is a `Type`, or its text. */
export type Parameters = Record<string, Type | string>;

export interface Definition {
  name: string;
  parameters: Parameters;
  result: Type | string;
  body: Code;
  annotations?: string[];
}

export function define(cx: Context, { name, parameters, result, body, annotations = [] }: Definition): Code {
  const text = (type: Type | string): Code => (typeof type === 'string' ? type : typeText(cx, type));
  const boolean = typeof result !== 'string' && isBoolean(result);
  const head = boolean ? (isVariable(result) ? 'predicate ' : 'test ') : ['function ', text(result), ': '];
  const list = Object.entries(parameters).map(([parameter, type]): Code => [text(type), ': ', local(parameter)]);
  return [head, name, '(', joined(list), ')', annotations.map((one) => ` :: ${one}`), ' =\n  ', block(body)];
}
