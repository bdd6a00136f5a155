/** Says which turn of its loops a message from MiniZinc is about. */
import type { CompiledModel, Shape, Span } from '../../compiler/index.ts';
import { decodeSolution } from '../decode.ts';
import { showValue } from '../show.ts';

const MAX_VALUES = 6;
const MAX_VALUE_LENGTH = 60;

const isEncoded = (shape: Shape): boolean => /"kind":"(extended|union)"/.test(JSON.stringify(shape));

/** MiniZinc's spelling of records, tuples, arrays and plain scalars, as JSON. */
function asJson(literal: string): string {
  const closers: string[] = [];
  return literal.replace(
    /"(?:[^"\\]|\\.)*"|\((?=(?:\w+|'[^']*'):)|[()]|(?:\b[A-Za-z]\w*|'[^']*'):?/g,
    (token, at: number) => {
      if (token === ')') return closers.pop() ?? '';
      if (token === '(') {
        const isRecord = /^\((\w+|'[^']*'):/.test(literal.slice(at, at + 100));
        closers.push(isRecord ? '}' : ']');
        return isRecord ? '{' : '[';
      }
      if (token.startsWith('"') || token === 'true' || token === 'false') return token;
      return token.endsWith(':') ? `${JSON.stringify(token.slice(0, -1))}:` : `{"e":${JSON.stringify(token)}}`;
    },
  );
}

/** In the modeller's spelling. Nothing for a variable, or where the encoding cannot be read back. */
function spelt({ plan }: CompiledModel, literal: string, shape: Shape): string | undefined {
  if (/<expression>|X_INTRODUCED/.test(literal)) return undefined;
  if (!isEncoded(shape)) return literal;
  try {
    const { objective } = decodeSolution({ ...plan, variables: [], objective: shape }, `[${asJson(literal)}]`);
    return objective && showValue(objective);
  } catch {
    return undefined;
  }
}

/** Gives `i = 3, j = 1` for frames of MiniZinc's stack, outermost first. The loops of generated code are left out. */
export function loopValues(model: CompiledModel, frames: { span: Span; description: string }[]): string {
  const values = frames.flatMap(({ span, description }) => {
    const [, name, literal] = /^(\w+|'[^']*') = (.*)$/s.exec(description) ?? [];
    const around = (model.clues?.loops ?? []).filter(
      (loop) =>
        loop.name === name?.replaceAll("'", '') &&
        loop.span.file === span.file &&
        loop.span.start < span.end &&
        span.start < loop.span.end,
    );
    const value = around.length > 0 ? spelt(model, literal, around[0].shape) : undefined;
    if (value === undefined) return [];
    return [`${name} = ${value.length > MAX_VALUE_LENGTH ? `${value.slice(0, MAX_VALUE_LENGTH)}…` : value}`];
  });
  return (
    values.length > MAX_VALUES ? [...values.slice(0, MAX_VALUES / 2), '…', ...values.slice(-MAX_VALUES / 2)] : values
  ).join(', ');
}
