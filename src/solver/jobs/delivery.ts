import type { Plan } from '../../compiler/index.ts';
import { MAX_SOLUTIONS_KEPT, MAX_TEXT_KEPT, type Solution, type SolveEvent, type SolveOptions } from '../api.ts';
import { decodeSolution } from '../decode.ts';
import type { SolutionValues } from '../values.ts';
import { reportsIntermediate } from './command.ts';
import { mendJson } from './messages.ts';

const BATCH_MS = 100;

export type Found = Omit<Solution, 'number' | 'values'> & { valuesText?: string };

/** Numbers the solutions, and hands them over in batches, up to a cap. */
export class Delivery {
  count = 0;
  private readonly plan: Plan;
  private readonly emit: (event: SolveEvent) => void;
  private readonly onlyLast: boolean;
  private room: number;
  private textRoom: number;
  private batch: Solution[] = [];
  /** The newest solution that has not been delivered. */
  private held?: Found;
  private alike = 0;
  private hasNews = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(plan: Plan, options: SolveOptions, emit: (event: SolveEvent) => void) {
    this.plan = plan;
    this.emit = emit;
    this.onlyLast = plan.method !== 'satisfy' && !reportsIntermediate(options);
    this.room = options.keep ?? MAX_SOLUTIONS_KEPT;
    this.textRoom = options.keep === undefined ? MAX_TEXT_KEPT : Infinity;
  }

  add(found: Found): void {
    if (this.onlyLast) {
      this.held = found;
      return;
    }
    this.count++;
    this.hasNews = true;
    if (this.room > 0 && this.textRoom > 0) {
      this.room--;
      this.textRoom -= found.text.length + (found.valuesText?.length ?? 0);
      this.batch.push(this.toSolution(found));
    } else this.held = found;
    // The first solution, and any after a lull, goes out at once.
    if (this.timer === undefined) this.tick();
  }

  /** A search may go on for long and find nothing but solutions that print alike. */
  noteAlike(alike: number): void {
    if (alike === this.alike) return;
    this.alike = alike;
    this.hasNews = true;
    if (this.timer === undefined) this.tick();
  }

  /** Hands over what is waiting, so that the next event does not overtake it. */
  flush(): void {
    if (this.batch.length === 0 && !this.hasNews) return;
    const solutions = this.batch;
    this.batch = [];
    this.hasNews = false;
    this.emit({ type: 'solutions', solutions, count: this.count, alike: this.alike });
  }

  /** No more solutions will come. */
  finish(): void {
    clearTimeout(this.timer);
    if (this.held) {
      if (this.onlyLast) this.count = 1;
      this.batch.push(this.toSolution(this.held));
      this.held = undefined;
    }
    this.flush();
  }

  private tick(): void {
    this.timer = this.hasNews ? setTimeout(() => this.tick(), BATCH_MS) : undefined;
    this.flush();
  }

  private toSolution({ valuesText, ...found }: Found): Solution {
    const { plan } = this;
    let values: SolutionValues | undefined;
    return {
      ...found,
      number: this.count,
      get values() {
        if (valuesText !== undefined) values ??= decodeSolution(plan, mendJson(valuesText));
        return values;
      },
    };
  }
}
