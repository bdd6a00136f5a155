/** MiniZinc's documentation writes its formulas in TeX, which a hover cannot set. */

const SYMBOLS = new Map(
  Object.entries({
    leftrightarrow: '↔',
    rightarrow: '→',
    land: '∧',
    wedge: '∧',
    lor: '∨',
    lnot: '¬',
    not: '¬',
    oplus: '⊕',
    bigwedge: '⋀',
    bigvee: '⋁',
    forall: '∀',
    exists: '∃',
    sum: '∑',
    sqrt: '√',
    neq: '≠',
    leq: '≤',
    geq: '≥',
    in: '∈',
    subseteq: '⊆',
    supseteq: '⊇',
    cap: '∩',
    cup: '∪',
    setminus: '∖',
    emptyset: '∅',
    ldots: '…',
    lceil: '⌈',
    rceil: '⌉',
    lfloor: '⌊',
    rfloor: '⌋',
  }),
);

const FUNCTIONS = /\\(ln|log|(?:sin|cos|tan)h?)(?![a-z])/g;

/** Writes formulas with Unicode's symbols. Any other backslash, such as that of `\n` or `/\`, stays. */
export function plainFormulas(doc: string): string {
  return doc
    .replaceAll('&and;', '∧')
    .replaceAll('&or;', '∨')
    .replace(/\\(?:end)?code\b/g, '`')
    .replace(/\\b (?=\w)/g, '')
    .replace(/\\(?:mbox|text)\{([^}]*)\}/g, '$1')
    .replace(/(\\l(?:ceil|floor))\{([^}]*)\}/g, '$1$2')
    .replace(/\\sqrt\{([^}]*)\}/g, '√($1)')
    .replace(/_\{(\w+)\}/g, '_$1')
    .replace(FUNCTIONS, '$1')
    .replace(/\\([a-z]+)/g, (command, name: string) => SYMBOLS.get(name) ?? command)
    .replace(/(?<!\/)\\([ {}])/g, '$1');
}
