/** Characters beyond ASCII: those that MiniZinc reads, and those that only look like something it reads. */

export const UNICODE_TOKENS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '∀': 'forall',
    '∃': 'exists',
    '∈': 'in',
    '⊆': 'subset',
    '⊇': 'superset',
    '∞': 'infinity',
    '¬': 'not',
    '←': '<-',
    '→': '->',
    '↔': '<->',
    '∧': '/\\',
    '∨': '\\/',
    '≠': '!=',
    '≤': '<=',
    '≥': '>=',
    '∪': 'union',
    '∩': 'intersect',
  }),
);

export interface Lookalike {
  name: string;
  /** What was meant: a token, a space or nothing. */
  plain: string;
}

const LOOKALIKES: [characters: string, name: string, plain: string][] = [
  ['\u00a0', 'no-break space', ' '],
  ['\u202f', 'narrow no-break space', ' '],
  ['\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u205f', 'typographic space', ' '],
  ['\u3000', 'ideographic space', ' '],
  ['\v', 'vertical tab', ' '],
  ['\u0085\u2028\u2029', 'line separator', ' '],
  ['\u200b\u2060', 'zero-width space', ''],
  ['\u200c\u200d', 'zero-width joiner', ''],
  ['\u200e\u200f\u202a\u202b\u202c\u202d\u202e', 'text direction mark', ''],
  ['\ufeff', 'byte-order mark', ''],
  ['\u00ad', 'soft hyphen', ''],
  ['\u2212', 'typographic minus sign', '-'],
  ['\u2010\u2011\u2012', 'typographic hyphen', '-'],
  ['\u2013', 'en dash', '-'],
  ['\u2014', 'em dash', '-'],
  ['×', 'multiplication sign', '*'],
  ['·⋅', 'multiplication dot', '*'],
  ['∗', 'typographic asterisk', '*'],
  ['÷', 'division sign', '/'],
  ['⁄∕', 'typographic slash', '/'],
  ['…‥', 'ellipsis', '..'],
  ['⩽≦', 'variant of ≤', '<='],
  ['⩾≧', 'variant of ≥', '>='],
  ['⇒⟹', 'double arrow', '=>'],
  ['⇔⟺', 'double arrow', '<->'],
  ['⟶', 'long arrow', '-->'],
  ['∣', 'typographic bar', '|'],
  ['ˆ', 'circumflex accent', '^'],
  ['\u037e', 'Greek question mark', ';'],
];

const BY_CHARACTER = new Map(
  LOOKALIKES.flatMap(([characters, name, plain]) => Array.from(characters, (one) => [one, { name, plain }] as const)),
);

export function lookalikeOf(character: string): Lookalike | undefined {
  if (character >= '\uff01' && character <= '\uff5e') {
    const plain = character.normalize('NFKC');
    if ('()[]{},:;=<>+-*/|^'.includes(plain)) return { name: 'full-width character', plain };
  }
  return BY_CHARACTER.get(character);
}

export const CURLY_DOUBLE_QUOTES = '“”„‟«»″';
export const CURLY_SINGLE_QUOTES = '‘’‚‛′´';
