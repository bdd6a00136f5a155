/** What the audit asks of a solver, and how each question's variables are declared. */
import type { Case } from './cases.ts';
import { DOMAINS, patternsOf, plainVariants, reifiedVariant, type Variant } from './variants.ts';

/** `backwards` searches from the last variable and the highest value. `wide` declares integers with large domains. */
export type Style = 'forwards' | 'backwards' | 'wide';

export interface Trial extends Variant {
  subject: Case;
  style: Style;
}

/** A `basic` audit gives each argument a variable of its own. A `full` one also repeats and fixes arguments. */
export type Depth = 'basic' | 'full';

/** The case plain, negated, reified and half-reified. */
export function trialsOf(subject: Case, depth: Depth, isMip: boolean): Trial[] {
  const styled = (style: Style, variants: Variant[]): Trial[] => variants.map((one) => ({ ...one, subject, style }));
  const all = patternsOf(subject);
  const patterns = depth === 'full' ? all : all.slice(0, 1);
  const plain = plainVariants(subject, patterns);
  const arrows = subject.rootOnly ? [] : (['<->', '->'] as const);
  // A MIP model lists every wrong assignment, so it takes one pattern at a time.
  const groups = isMip ? patterns.map((pattern) => [pattern]) : [patterns];
  const reified = arrows.flatMap((arrow) => groups.map((group) => reifiedVariant(subject, group, arrow)));
  const trials = styled('forwards', [...plain, ...reified]);
  if (isMip || depth === 'basic') return trials;

  trials.push(...styled('backwards', [plain[0], ...reified.slice(0, 1)]));
  // These two are spelt out over whole domains.
  if (subject.kinds.includes('i') && !/pow|table/.test(subject.text)) {
    trials.push(...styled('wide', [plain[0], ...arrows.map((arrow) => reifiedVariant(subject, [all[0]], arrow))]));
  }
  return trials;
}

export function namesOf({ kinds }: Trial, copy: number): string[] {
  return kinds.map((kind, index) => `${kind}${copy}_${index}`);
}

/** The includes, and `zero`. It can only be 0, but MiniZinc does not see that, so its constraints reach the solver. */
export function preamble(trials: Trial[]): string[] {
  const includes = new Set(trials.flatMap(({ subject }) => (subject.include ? [`include "${subject.include}";`] : [])));
  return [...includes, 'var 0..1: zero; var 0..1: spare; constraint 2 * zero + spare = 1;'];
}

/** Gives the trial's text, and an integer expression for each of its variables. */
export function declare(trial: Trial, copy: number): { text: string; codes: string[] } {
  const names = namesOf(trial, copy);
  const declarations = trial.kinds.map((kind, index) => {
    const name = names[index];
    // Chuffed represents a variable with a large domain in another way.
    const isWide = trial.style === 'wide' && kind === 'i';
    if (isWide) return `var -600..600: ${name}; constraint ${name} + zero <= 2 /\\ ${name} - zero >= -2;`;
    return DOMAINS[kind].declare(name);
  });
  const codes = trial.kinds.map((kind, index) => DOMAINS[kind].code(names[index]));
  return { text: `${declarations.join(' ')}\n${trial.text(names)}`, codes };
}
