/** Generated MiniZinc, as a rope that remembers where each piece came from and how tightly it binds. */
import type { Span } from '../source.ts';
import { associates, NEGATION, precedenceOf } from '../syntax/operators.ts';

/** A piece of the source that is written otherwise wherever it is copied. */
export interface Respelling extends Span {
  text: string;
}

export type Code =
  | string
  | Code[]
  /** Source text, as it stands. */
  | { kind: 'copy'; span: Span }
  /** Its later lines are indented like the line on which it starts. With a span, it stands for that source. */
  | { kind: 'block'; code: Code; span?: Span }
  /** A name inside a helper, which the printer keeps apart from the model's top-level names. */
  | { kind: 'local'; name: string }
  | { kind: 'operation'; precedence: number; code: Code; negates?: Code }
  /** No code, but it applies to all that is copied after it. */
  | { kind: 'respell'; respellings: Respelling[] }
  /** Known only once the whole model is lowered. */
  | { kind: 'later'; get: () => Code };

export const LET = 0;
/** An operand of any operator, but not of `.field` or `[index]`. */
export const CLOSED = 99;
export const ATOM = 100;

export const copy = ({ file, start, end }: Span): Code => ({ kind: 'copy', span: { file, start, end } });
export const block = (code: Code, span?: Span): Code => ({ kind: 'block', code, span });
export const later = (get: () => Code): Code => ({ kind: 'later', get });
export const respell = (respellings: Respelling[]): Code => ({ kind: 'respell', respellings });
export const local = (name: string): Code => ({ kind: 'local', name });
export const operation = (precedence: number, code: Code): Code => ({ kind: 'operation', precedence, code });

export function bindingOf(code: Code): number {
  if (typeof code === 'string' || Array.isArray(code)) return ATOM;
  if (code.kind === 'block') return bindingOf(code.code);
  return code.kind === 'operation' ? code.precedence : ATOM;
}

/** In brackets, unless it binds at least as tightly as `precedence`. */
export function tight(code: Code, precedence = ATOM): Code {
  return bindingOf(code) < precedence ? ['(', code, ')'] : code;
}

export function joined(parts: Code[], separator = ', '): Code {
  return parts.map((part, at) => (at === 0 ? block(part) : [separator, block(part)]));
}

export const call = (name: Code, ...args: Code[]): Code => [name, '(', joined(args), ')'];
export const field = (target: Code, name: string): Code => [tight(target), '.', name];
export const list = (elements: Code[]): Code => ['[', joined(elements), ']'];
export const tuple = (elements: Code[]): Code => ['(', joined(elements), elements.length === 1 ? ',)' : ')'];
export const record = (fields: [string, Code][]): Code => ['(', joined(fields.map(([n, v]) => [n, ': ', v])), ')'];

export function number(value: number): Code {
  const text = Math.abs(value) === Infinity ? `${value < 0 ? '-' : ''}infinity` : String(value);
  return value < 0 ? operation(NEGATION, text) : text;
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\n')}"`;
}

export function binary(left: Code, operator: string, right: Code): Code {
  const precedence = precedenceOf(operator);
  const first = tight(left, precedence + Number(!associates(precedence)));
  return operation(precedence, [first, ` ${operator} `, tight(right, precedence + 1)]);
}

/** The parts with an associative operator between them; `unit` when there are none. */
export function chain(operator: string, given: Code[], unit: string, gap = ' '): Code {
  const parts = given.filter((part) => part !== unit);
  if (parts.length <= 1) return parts[0] ?? unit;
  const precedence = precedenceOf(operator);
  // `xor` shares the precedence of `\/`, and `-` that of `+`.
  const operands = parts.map((part) => tight(part, precedence + Number(operator === '\\/')));
  return operation(precedence, joined(operands, ` ${operator}${gap}`));
}

export const and = (parts: Code[], gap?: string): Code =>
  parts.includes('false') ? 'false' : chain('/\\', parts, 'true', gap);
export const or = (parts: Code[]): Code => (parts.includes('true') ? 'true' : chain('\\/', parts, 'false'));
export const plus = (parts: Code[]): Code => chain('+', parts, '0');
export const concatenated = (parts: Code[]): Code => chain('++', parts, '""');

export function not(code: Code): Code {
  if (code === 'true' || code === 'false') return String(code === 'false');
  return { kind: 'operation', precedence: NEGATION, code: ['not ', tight(code, CLOSED)], negates: code };
}

/** The operand, if the code is a negation. */
export function negated(code: Code): Code | undefined {
  if (typeof code === 'string' || Array.isArray(code)) return undefined;
  return code.kind === 'block' ? negated(code.code) : code.kind === 'operation' ? code.negates : undefined;
}

/** Code after some comments, which must not hide how tightly it binds. */
export function commented(comments: Code, code: Code): Code {
  return operation(bindingOf(code), [comments, block(code)]);
}

export function implies(premise: Code, conclusion: Code): Code {
  if (premise === 'true' || conclusion === 'true') return conclusion;
  if (premise === 'false') return 'true';
  return conclusion === 'false' ? not(premise) : binary(premise, '->', conclusion);
}

export function letIn(items: Code[], body: Code, gap = ' '): Code {
  if (items.length === 0) return body;
  const lines = items.length > 1 && gap !== ' ';
  const inside = lines ? ['\n  ', joined(items, ';\n  '), ';\n'] : [' ', joined(items, '; '), ' '];
  return operation(LET, block(['let {', inside, '} in', gap, block(body)]));
}

/** A chain of `if`s, on one line or with a line for each branch. */
export function conditional(branches: [Code, Code][], otherwise: Code, gap = ' '): Code {
  const open = branches.filter(([condition]) => condition !== 'false');
  const certain = open.findIndex(([condition]) => condition === 'true');
  if (certain >= 0) return conditional(open.slice(0, certain), open[certain][1], gap);
  if (open.length === 0) return otherwise;
  const lines = open.map(([condition, value], at) => [at ? 'elseif ' : 'if ', condition, ' then ', block(value), gap]);
  return operation(CLOSED, block([lines, 'else ', block(otherwise), gap, 'endif']));
}
