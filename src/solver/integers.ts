/** MiniZinc's integers have 64 bits, and JavaScript's numbers hold 53 of them. */
import type { IntValue } from './values.ts';

export function intValue(integer: number | bigint): IntValue {
  const value = Number(integer);
  return Number.isSafeInteger(value) ? { kind: 'int', value } : { kind: 'int', value, digits: String(integer) };
}

export function exactly({ value, digits }: IntValue): bigint {
  return BigInt(digits ?? value);
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/gs;
/** A key that no field of a record can have. */
const MARK = "'";

/** Like `JSON.parse`, but an integer that a number would round comes as a `bigint`. */
export function parseExactly(json: string): unknown {
  if (!/[^\d.]\d{16}/.test(json)) return JSON.parse(json);
  const marked = json.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `{"${MARK}": "${token}"}` : token,
  );
  return JSON.parse(marked, (_, value) => (typeof value?.[MARK] === 'string' ? BigInt(value[MARK]) : value));
}
