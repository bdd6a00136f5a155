/** Compares a solver's answers with brute force. */
import type { SolverId } from '../../../src/solver/index.ts';
import { solve, type Solved } from '../../solve.ts';
import type { Case } from './cases.ts';
import { DOMAINS, patternsOf, plainVariants, product, reifiedVariant, type Variant } from './variants.ts';

/** Variants share a model while their solutions multiply to no more than this. */
const MAX_SOLUTIONS = 700;
/** How many of a variant's solutions a MIP solver must admit. */
const MIP_SAMPLES = 5;

export interface Audit {
  /** How many variants were compared, and how many the solver layer refused. */
  compared: number;
  refused: number;
  faults: string[];
}

/** How the variables are declared and searched. */
type Style = 'forwards' | 'backwards' | 'wide';

/** A `quick` audit takes two solves: the case as it stands, and reified in every pattern. */
export async function audit(subject: Case, solver: SolverId, quick = false): Promise<Audit> {
  const result: Audit = { compared: 0, refused: 0, faults: [] };
  const isMip = solver === 'highs' || solver === 'coin-bc';
  const include = subject.include ? `include "${subject.include}";\n` : '';

  async function check(variants: Variant[], style: Style): Promise<void> {
    const model = include + (isMip ? optimisingModel(variants) : listingModel(variants, style));
    const options = { solver, allSolutions: !isMip, nonUnique: style !== 'wide', intermediate: false };
    const solved = await solve(model, { ...options, values: false, timeLimitMs: 60_000 });
    const refused = solved.failure?.kind === 'unsupported';
    const fault = refused ? undefined : (isMip ? judgeOptimum : judgeList)(variants, solved);
    const wholly = subject.kinds.includes('f') && solver === 'chuffed';
    if ((fault || (refused && !wholly)) && variants.length > 1) {
      const known = result.faults.length;
      for (const variant of variants) await check([variant], style);
      if (fault && result.faults.length === known) result.faults.push(`${fault}\n${model}`);
    } else if (refused) result.refused += variants.length;
    else {
      result.compared += variants.length;
      if (fault) result.faults.push(`${fault} (${style}): ${variants[0].text(namesOf(variants[0], 0))}`);
    }
  }

  const plain = plainVariants(subject);
  const patterns = patternsOf(subject);
  const arrows = subject.rootOnly ? [] : (['<->', '->'] as const);
  if (quick) {
    await check([plain[0]], 'forwards');
    const groups = isMip ? patterns.map((pattern) => [pattern]) : [patterns];
    const reified = groups.map((group) => reifiedVariant(subject, group, '<->'));
    if (!subject.rootOnly) await check(reified, 'forwards');
    return result;
  }
  if (isMip) {
    const reified = arrows.map((arrow) => patterns.map((pattern) => reifiedVariant(subject, [pattern], arrow)));
    for (const group of [plain, ...reified])
      for (const variants of packs(group, Infinity)) await check(variants, 'forwards');
    return result;
  }
  for (const variants of packs(plain, MAX_SOLUTIONS)) await check(variants, 'forwards');
  const reified = arrows.map((arrow) => reifiedVariant(subject, patterns, arrow));
  for (const variant of reified) await check([variant], 'forwards');
  for (const variant of [plain[0], ...reified.slice(0, 1)]) await check([variant], 'backwards');
  // These two are spelt out over whole domains.
  if (subject.kinds.includes('i') && !/pow|table/.test(subject.text)) {
    const single = arrows.map((arrow) => reifiedVariant(subject, patterns.slice(0, 1), arrow));
    for (const variant of [plain[0], ...single]) await check([variant], 'wide');
  }
  return result;
}

/** A variant without solutions stands alone, since it would hide the others. */
function packs(variants: Variant[], limit: number): Variant[][] {
  const result: { size: number; variants: Variant[] }[] = [];
  for (const variant of variants) {
    const size = variant.solutions.length;
    const pack = result.find((other) => other.size * size > 0 && other.size * size <= limit);
    if (pack) Object.assign(pack, { size: pack.size * size, variants: [...pack.variants, variant] });
    else result.push({ size, variants: [variant] });
  }
  return result.map((pack) => pack.variants);
}

function namesOf({ kinds }: Variant, copy: number): string[] {
  return kinds.map((kind, index) => `${kind}${copy}_${index}`);
}

/** `zero` can only be 0, but MiniZinc does not see that, so what is said through it reaches the solver. */
const HIDDEN_ZERO = 'var 0..1: zero; var 0..1: spare; constraint 2 * zero + spare = 1;';

function declare(variant: Variant, copy: number, style: Style): { text: string; codes: string[] } {
  const names = namesOf(variant, copy);
  const declarations = variant.kinds.map((kind, index) => {
    const name = names[index];
    // Chuffed represents a variable with a large domain in another way.
    const isWide = style === 'wide' && kind === 'i';
    if (isWide) return `var -600..600: ${name}; constraint ${name} + zero <= 2 /\\ ${name} - zero >= -2;`;
    return DOMAINS[kind].declare(name);
  });
  const codes = variant.kinds.map((kind, index) => DOMAINS[kind].code(names[index]));
  return { text: `${declarations.join(' ')}\n${variant.text(names)}`, codes };
}

function listingModel(variants: Variant[], style: Style): string {
  const parts = variants.map((variant, copy) => declare(variant, copy, style));
  const searches = variants
    .flatMap((variant, copy) => namesOf(variant, copy))
    .map((name) => {
      const choice = style === 'backwards' ? 'indomain_max' : 'indomain_min';
      if (name.startsWith('s')) return '';
      return `${name.startsWith('b') ? 'bool' : 'int'}_search([${name}${name.startsWith('f') ? '_2' : ''}], input_order, ${choice})`;
    })
    .filter(Boolean);
  if (style === 'backwards') searches.reverse();
  return [
    style === 'wide' ? HIDDEN_ZERO : '',
    ...parts.map(({ text }) => text),
    `solve :: seq_search([${searches}]) satisfy;`,
    `output [${parts.flatMap(({ codes }) => codes.map((code) => `"\\(0 + ${code}) "`))}];`,
  ].join('\n');
}

function unfinished({ ending, status, failure }: Solved): string | undefined {
  if (ending === 'finished' && ['all-solutions', 'optimal', 'unsatisfiable'].includes(status)) return undefined;
  return `${ending}, ${status}: ${failure?.detail ?? ''}`;
}

function judgeList(variants: Variant[], solved: Solved): string | undefined {
  const wanted = new Set(product(variants.map(({ solutions }) => solutions)).map((rows) => rows.flat().join(' ')));
  const found = solved.solutions.map(({ text }) => text.trim());
  const foundSet = new Set(found);
  const extra = found.find((row) => !wanted.has(row));
  const missing = [...wanted].find((row) => !foundSet.has(row));
  if (extra !== undefined) return `admits ${extra}`;
  if (unfinished(solved)) return unfinished(solved);
  if (missing !== undefined) return `misses ${missing}`;
  return found.length === wanted.size ? undefined : 'repeats solutions';
}

/** A MIP solver lists nothing. So it looks for a wrong solution, while copies of each variant hold right ones. */
function optimisingModel(variants: Variant[]): string {
  const lines = [HIDDEN_ZERO];
  const wrong: string[] = [];
  let copies = 0;
  for (const variant of variants) {
    const { text, codes } = declare(variant, copies++, 'forwards');
    const right = new Set(variant.solutions.map((row) => row.join()));
    const rows = product(variant.kinds.map((kind) => DOMAINS[kind].codes)).filter((row) => !right.has(row.join()));
    const flag = `wrong${copies}`;
    lines.push(text, `array[1..${rows.length}] of var 0..1: ${flag}; constraint sum(${flag}) <= 1;`);
    for (const [at, code] of rows.length > 0 ? codes.entries() : []) {
      const chosen = `sum(k in index_set(${flag}))([${rows.map((row) => row[at])}][k] * ${flag}[k])`;
      lines.push(`constraint ${code} - ${chosen} <= 9 * (1 - sum(${flag}));`);
      lines.push(`constraint ${chosen} - (${code}) <= 9 * (1 - sum(${flag}));`);
    }
    wrong.push(`sum(${flag})`);

    const step = Math.ceil(variant.solutions.length / MIP_SAMPLES);
    for (const row of variant.solutions.filter((_, index) => index % step === 0)) {
      const copy = declare(variant, copies++, 'forwards');
      lines.push(copy.text, ...copy.codes.map((code, at) => `constraint ${code} + 7 * zero + spare = ${row[at] + 1};`));
    }
  }
  return [...lines, `solve maximize zero + ${wrong.join(' + ')};`, 'output ["\\(_objective)"];'].join('\n');
}

function judgeOptimum(variants: Variant[], solved: Solved): string | undefined {
  if (unfinished(solved)) return unfinished(solved);
  const satisfiable = variants.every(({ solutions }) => solutions.length > 0);
  if (solved.status === 'unsatisfiable') return satisfiable ? 'misses a solution' : undefined;
  return satisfiable && solved.solutions[0].text.trim() === '0' ? undefined : 'admits a wrong solution';
}
