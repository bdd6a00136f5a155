/** Reads a time as people type it. Text that means nothing gives `NaN`. */

const UNITS: [names: RegExp, seconds: number][] = [
  [/^(ms|msecs?|milliseconds?)$/, 0.001],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 60 * 60],
  [/^(d|days?)$/, 24 * 60 * 60],
];

/** A comma before three digits could be a decimal point or a thousands mark, so it is refused. */
function readDecimal(typed: string): number {
  return Number(typed.replace(/,(?=\d{0,2}$)/, '.'));
}

/** In seconds: `5`, `2,5`, `5s`, `500 ms`, `1 min 30 s`. */
export function readDuration(typed: string): number {
  const text = typed.trim().toLowerCase();
  const plain = readDecimal(text);
  if (!Number.isNaN(plain)) return plain;
  const parts = [...text.matchAll(/([\d.,]+)\s*([a-z]+)\s*/g)];
  if (parts.map(([part]) => part).join('') !== text) return NaN;
  const seconds = parts.map(
    ([, amount, unit]) => readDecimal(amount) * (UNITS.find(([names]) => names.test(unit))?.[1] ?? NaN),
  );
  return Number(seconds.reduce((sum, part) => sum + part).toPrecision(12));
}
