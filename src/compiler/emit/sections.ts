/**
 * Finds what a model prints. MiniZinc adds its default output exactly when, once the model is flattened, no section
 * holds text: JSON sections and drawings do not count, and a call of `output_to_section` counts only if it was made.
 */
import type { Analysis } from '../check/check.ts';
import { type Facts, unparenthesised } from '../check/facts.ts';
import type { Call, Expr, Output } from '../syntax/index.ts';
import type { Respelling } from './code.ts';

export interface Sections {
  /** True when some text is sure to be printed. */
  hasText: boolean;
  /** True when there may be sections that hold no text. */
  hasOthers: boolean;
  /** The calls that may add text, and those that may add JSON. */
  textCalls: Call[];
  jsonCalls: Call[];
}

/** What an annotation's name, or a call of the model's own function, stands for. */
function unfolded(facts: Facts, given: Expr, steps = 20): Expr {
  const expr = unparenthesised(given);
  const symbol = expr.kind === 'identifier' ? facts.symbols.get(expr) : undefined;
  const resolution = expr.kind === 'call' ? facts.resolutions.get(expr) : undefined;
  const callee = resolution?.kind === 'function' ? resolution.symbol : symbol?.kind === 'function' ? symbol : undefined;
  const next = symbol?.kind === 'variable' ? symbol.value : expr.kind === 'let' ? expr.body : callee?.item.body;
  return next && steps > 0 ? unfolded(facts, next, steps - 1) : expr;
}

function isAnnotation(facts: Facts, expr: Expr): boolean {
  const { kind = 'unknown' } = facts.types.get(expr) ?? {};
  return (
    kind === 'ann' || (kind === 'unknown' && expr.kind === 'call' && /^(vis_|json_section$)/.test(expr.callee.text))
  );
}

function isText(facts: Facts, { section, value }: Output): boolean {
  if (!section) return !isAnnotation(facts, value);
  const named = unfolded(facts, section);
  if (named.kind !== 'call' || named.callee.text !== 'mzn_output_section') return !isAnnotation(facts, named);
  const json = named.args[1] && unfolded(facts, named.args[1].value);
  return json?.kind !== 'literal' || !json.value;
}

export function sectionsOf({ program, facts }: Analysis): Sections {
  const calls = (name: string): Call[] =>
    [...facts.resolutions].flatMap(([node, { kind }]) =>
      node.kind === 'call' && kind === 'library' && node.callee.text === name ? [node] : [],
    );
  const [textCalls, jsonCalls] = ['output_to_section', 'output_to_json_section'].map(calls);
  const outputs = program.items.filter((item) => item.kind === 'output');
  const posted = program.items.some(
    (item) => item.kind === 'constraint' && textCalls.includes(unparenthesised(item.condition) as Call),
  );
  return {
    hasText: posted || outputs.some((item) => isText(facts, item)),
    hasOthers: outputs.length + jsonCalls.length > 0,
    textCalls,
    jsonCalls,
  };
}

/** Makes each call only where `skipped` is false. It cannot go through a function, which would evaluate its text too soon. */
export function unless(skipped: string, calls: Call[]): Respelling[] {
  const distinct = new Map(calls.map((node) => [`${node.start} ${node.file}`, node]));
  return [...distinct.values()].flatMap(({ callee, file, end }) => [
    { ...callee, text: `if ${skipped} then true else ${callee.text}` },
    { file, start: end - 1, end, text: ') endif' },
  ]);
}
