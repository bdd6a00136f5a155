export const KEYWORDS: ReadonlySet<string> = new Set(
  `ann annotation any array bool case constraint default diff div else elseif endif enum false float function if in
  include infinity int intersect let list maximize minimize mod not of opt output par predicate record satisfy set solve
  string subset superset symdiff test then true tuple type union var variant_record where xor`.split(/\s+/),
);

/** True for MiniZinc's reserved words. The extensions add none. */
export function isKeyword(text: string): boolean {
  return KEYWORDS.has(text);
}

/**
 * A name as plain MiniZinc must write it. Quotes do not free an operator's name: MiniZinc reads `'div'` as the
 * operator, so a constant of that name needs another one in generated code.
 */
export function quoteName(text: string): string {
  return /^_?[A-Za-z]\w*$/.test(text) && !isKeyword(text) ? text : `'${text}'`;
}
