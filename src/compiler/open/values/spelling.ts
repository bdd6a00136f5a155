/** The strings from which a value is spelt. */
import { needsRespelling } from '../../check/declare.ts';
import type { Style } from '../../core/core.ts';
import { type Code, concatenated, quoted } from '../../emit/code.ts';
import { quoteName } from '../../syntax/index.ts';

const jsonName = (name: string): string => `{"e":${JSON.stringify(name)}}`;

export function spelling(name: string, style: Style): string {
  if (style === 'showJSON') return jsonName(name);
  return needsRespelling(name) ? name : quoteName(name);
}

/** Text and code in turn, with neighbouring texts merged. */
export function pieces(...parts: (string | { code: Code })[]): Code {
  const merged = parts.reduce<typeof parts>((all, part) => {
    const last = all.at(-1);
    return typeof part === 'string' && typeof last === 'string' ? [...all.slice(0, -1), last + part] : [...all, part];
  }, []);
  return concatenated(merged.map((part) => (typeof part === 'string' ? quoted(part) : part.code)));
}
