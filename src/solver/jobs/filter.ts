import type { Plan } from '../../compiler/index.ts';
import type { SolveOptions } from '../api.ts';
import { isTeam, type SolverId } from '../solvers.ts';

export interface Candidate {
  solver: SolverId;
  text: string;
  /** The probe's section. */
  valuesText?: string;
  /** Known where a solution may be no better than the last. */
  objective?: number;
}

/** Decides which of the solvers' solutions are news to the user. */
export class SolutionFilter {
  /** How many solutions differed from all earlier ones in their values, but not in their text. */
  alike = 0;
  private readonly method: Plan['method'];
  private readonly unique: boolean;
  private readonly listAlike: boolean;
  private readonly racing: boolean;
  private readonly printed = new Tally();
  private readonly distinct = new Tally();
  private readonly found = new Map<SolverId, Tally>();
  private best?: number;

  constructor(method: Plan['method'], options: SolveOptions) {
    this.method = method;
    this.listAlike = Boolean(options.listAlike);
    this.racing = isTeam(options.solver);
    // A better solution may print as the last one did. Leaving it out would pass the last one's values off as the best.
    this.unique = !options.nonUnique && (method === 'satisfy' || options.values === false);
  }

  accepts({ solver, text, valuesText = '', objective }: Candidate): boolean {
    if (objective !== undefined && !this.improves(objective)) return false;
    if (this.unique) return this.isNew(text, valuesText);
    if (!this.racing || this.method !== 'satisfy') return true;
    // Both solvers list the same solutions: a text is due as often as either has found it.
    const key = text + valuesText;
    const tally = this.found.get(solver) ?? new Tally();
    this.found.set(solver, tally);
    if (tally.add(key) <= this.printed.count(key)) return false;
    this.printed.add(key);
    return true;
  }

  private isNew(text: string, valuesText: string): boolean {
    const isNewText = this.printed.add(text) === 1;
    const isNewSolution = valuesText !== '' && this.distinct.add(text + valuesText) === 1;
    if (isNewText || !isNewSolution) return isNewText;
    this.alike++;
    return this.listAlike;
  }

  private improves(objective: number): boolean {
    const { best } = this;
    if (best !== undefined && (this.method === 'minimize' ? objective >= best : objective <= best)) return false;
    this.best = objective;
    return true;
  }
}

/** Counts texts by a 96-bit digest, so that memory does not grow with their length. */
class Tally {
  /** Several maps, since one holds only about 16 million entries. */
  private readonly maps = Array.from({ length: 16 }, () => new Map<string, number>());

  count(text: string): number {
    const key = digest(text);
    return this.mapOf(key).get(key) ?? 0;
  }

  /** Returns the new count. */
  add(text: string): number {
    const key = digest(text);
    const map = this.mapOf(key);
    const count = (map.get(key) ?? 0) + 1;
    map.set(key, count);
    return count;
  }

  private mapOf(key: string): Map<string, number> {
    return this.maps[key.charCodeAt(0) % this.maps.length];
  }
}

/** Three lanes with multipliers and shifts of their own. Each step is one to one, so no character is forgotten. */
function digest(text: string): string {
  let [a, b, c] = [0x243f6a88, 0x13198a2e, 0x299f31d0];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    a = Math.imul(a ^ code, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + code, 0x85ebca6b);
    b ^= b >>> 13;
    c = Math.imul(c ^ code, 0xc2b2ae35);
    c ^= c >>> 17;
  }
  return String.fromCharCode(a, a >>> 16, b, b >>> 16, c, c >>> 16);
}
