/** A solve: one solver, or two in a race or under `auto`, feeding one list of solutions. */
import { PROBE_SECTION, type CompiledModel, type Span } from '../../compiler/index.ts';
import type { SolveControl, SolveEvent, SolveOptions, SolveResult, Stage, Statistics, Status } from '../api.ts';
import { hasFloatObjective } from '../repairs/float-objective.ts';
import { assumedLimit, refuseFlatZinc } from '../reports/flatzinc.ts';
import { Reporter } from '../reports/reporter.ts';
import type { Pool } from '../runtime/pool.ts';
import { DEFAULT_SOLVER, firstSolver, SOLVERS, type SolverId } from '../solvers.ts';
import { helperFor, judgeAuto, searchesLess, StallWatch } from './auto.ts';
import { OBJECTIVE_SECTION, solveTask } from './command.ts';
import { Delivery } from './delivery.ts';
import { SolutionFilter } from './filter.ts';
import { runJob, type JobEnd } from './job.ts';
import { isForCharts, joinSections, sectionsOf, type Message, type Output, type Trace } from './messages.ts';
import { inCheckerFiles, traceLocator } from './places.ts';
import { judgeRace, RACERS, type Entrant } from './race.ts';

const STAGES: Stage[] = ['loading', 'flattening', 'searching'];

const STATUSES: Record<string, Status | undefined> = {
  ALL_SOLUTIONS: 'all-solutions',
  OPTIMAL_SOLUTION: 'optimal',
  UNSATISFIABLE: 'unsatisfiable',
  UNBOUNDED: 'unbounded',
  UNSAT_OR_UNBOUNDED: 'unsatisfiable-or-unbounded',
};

export function solve(
  pool: Pool,
  model: CompiledModel,
  options: SolveOptions,
  control: SolveControl,
): Promise<SolveResult> {
  return new Solve(pool, model, options, control).run();
}

class Solve {
  private readonly pool: Pool;
  private readonly model: CompiledModel;
  private readonly options: SolveOptions;
  private readonly control: SolveControl;
  private readonly reporter: Reporter;
  private readonly locateTrace: ReturnType<typeof traceLocator>;
  private readonly filter: SolutionFilter;
  private readonly delivery: Delivery;
  private readonly entrants: Entrant[];
  /** Ends every entrant's job. */
  private readonly halt = new AbortController();
  private stage = -1;
  private startedAt?: number;
  /** When the newest solution was found. In a race, two may be heard out of order. */
  private latestMs = 0;
  /** The entrant that settled the matter, and the one that found the newest solution. */
  private winner?: Entrant;
  private leader?: Entrant;
  /** Under `auto`: the solver that waits for Gecode to stall, and its job once it runs. */
  private reserve?: { solver: SolverId; watch: StallWatch; creeps: boolean };
  private helping?: Promise<void>;

  constructor(pool: Pool, model: CompiledModel, options: SolveOptions, control: SolveControl) {
    this.pool = pool;
    this.model = model;
    this.options = options;
    this.control = control;
    this.filter = new SolutionFilter(model.plan.method, options);
    this.delivery = new Delivery(model.plan, options, (event) => control.onEvent?.(event));
    this.reporter = new Reporter(model, options.checker, (diagnostic) =>
      this.emit({ type: 'diagnostic', diagnostic: inCheckerFiles(diagnostic, options.checker) }),
    );
    this.locateTrace = traceLocator(model);
    const solvers: SolverId[] = options.solver === 'race' ? RACERS : [firstSolver(options.solver)];
    this.entrants = solvers.map((solver) => ({ solver, statistics: {} }));
  }

  async run(): Promise<SolveResult> {
    const { signal } = this.control;
    const stop = (): void => this.halt.abort();
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
    if (this.pool.state.phase !== 'ready') this.enter('loading');
    this.reporter.noteUnusedChecker();
    await Promise.all(this.entrants.map((entrant) => this.runEntrant(entrant)));
    const failure = this.entrants[0].end?.failure;
    if (failure?.kind === 'model') stop();
    else if (failure) this.bringInHelper();
    this.reserve?.watch.end();
    await this.helping;
    signal?.removeEventListener('abort', stop);
    this.delivery.finish();
    return this.result();
  }

  private async runEntrant(entrant: Entrant, options = this.options): Promise<void> {
    const { solver } = entrant;
    const isHelper = options.solver === 'auto' && entrant !== this.entrants[0];
    const end = await runJob(this.pool, solveTask(this.model, solver, options), {
      signal: this.halt.signal,
      timeLimitMs: options.timeLimitMs,
      solverTimeLimitMs: options.solverTimeLimitMs,
      onStart: () => {
        this.startedAt ??= performance.now();
        entrant.startedMs = this.elapsed();
        this.enter('flattening');
      },
      onMessage: (message, atMs) => this.hear(entrant, message, atMs),
      onStderr: (text) => this.log(entrant, 'stderr', text),
      onFlatZinc: (flatZinc) => {
        const refusal = refuseFlatZinc(flatZinc, solver);
        if (refusal) return refusal;
        this.reporter.noteUnbounded(flatZinc, solver);
        if (isHelper) entrant.searchesLess = searchesLess(flatZinc, solver);
        else if (options.solver === 'auto') this.reserveHelper(flatZinc);
        if (this.reserve?.solver !== 'highs') this.reporter.noteFloatObjective(flatZinc, solver);
        entrant.assumedLimit = assumedLimit(flatZinc, solver);
        entrant.flattenedMs = this.elapsed();
        this.enter('searching');
        return undefined;
      },
    });
    entrant.end = this.explain(entrant, end);
    // An error does not end a race: it may come from one solver's library alone.
    if (entrant.end.ending === 'finished' && (!isHelper || this.settles(entrant))) this.declare(entrant);
    else if (isHelper) {
      entrant.status = undefined;
      if (!this.halt.signal.aborted) this.emit({ type: 'helper', solver, running: false });
    }
  }

  private reserveHelper(flatZinc: string): void {
    const solver = helperFor(this.model, flatZinc, this.model.plan.method === 'satisfy' && this.wanted() > 1);
    if (!solver) return;
    // Gecode can improve a float for ever without getting anywhere.
    const creeps = hasFloatObjective(flatZinc);
    this.reserve = { solver, creeps, watch: new StallWatch(() => this.bringInHelper()) };
  }

  /** The helper gets what is left of Gecode's time. */
  private bringInHelper(): void {
    const [gecode] = this.entrants;
    const isOver = this.halt.signal.aborted || this.delivery.count >= this.wanted() || (gecode.status && !gecode.end);
    if (!this.reserve || this.helping || isOver) return;
    const { timeLimitMs, solverTimeLimitMs } = this.options;
    const deadline = Math.min(timeLimitMs || Infinity, gecode.flattenedMs! + (solverTimeLimitMs || Infinity));
    const left = deadline - this.elapsed();
    if (left <= 0) return;
    const helper: Entrant = { solver: this.reserve.solver, statistics: {} };
    this.entrants.push(helper);
    this.emit({ type: 'helper', solver: helper.solver, running: true });
    const limits = { timeLimitMs: left === Infinity ? undefined : left, solverTimeLimitMs: undefined };
    this.helping = this.runEntrant(helper, { ...this.options, ...limits });
  }

  /** Whether a helper that has finished leaves Gecode nothing to do. */
  private settles(helper: Entrant): boolean {
    const { count } = this.delivery;
    if (helper.searchesLess || (helper.status === 'unsatisfiable' && this.leader)) helper.status = undefined;
    return helper.status !== undefined || (count >= this.wanted() && helper === this.leader);
  }

  /** A solver that runs out of time exits just as one that is done. */
  private explain(entrant: Entrant, end: JobEnd): JobEnd {
    if (entrant === this.winner) return { ending: 'finished' };
    if (end.ending !== 'finished' || entrant.status) return end;
    const { timeLimitMs, solverTimeLimitMs } = this.options;
    const isSpent = (limit = 0, since = 0): boolean => limit > 0 && this.elapsed() - since >= limit * 0.9;
    const outOfTime =
      (isSpent(timeLimitMs) || isSpent(solverTimeLimitMs, entrant.flattenedMs)) && this.delivery.count < this.wanted();
    return outOfTime ? { ending: 'time-limit' } : end;
  }

  /** How many solutions would be enough. */
  private wanted(): number {
    const { solutionCount, allSolutions, solver = DEFAULT_SOLVER } = this.options;
    if (this.model.plan.method !== 'satisfy') return solutionCount || Infinity;
    return SOLVERS[solver].supports.allSolutions ? solutionCount || (allSolutions ? Infinity : 1) : 1;
  }

  private declare(winner: Entrant): void {
    this.winner ??= winner;
    this.halt.abort();
  }

  private hear(entrant: Entrant, message: Message, atMs?: number): void {
    switch (message.type) {
      case 'solution':
        return this.hearSolution(entrant, message, atMs === undefined ? this.elapsed() : atMs + entrant.startedMs!);
      case 'checker':
        entrant.checkerText = (message.messages ?? []).map((inner) => this.checkerText(inner)).join('');
        return;
      case 'status':
        entrant.status = STATUSES[message.status];
        return;
      case 'statistics':
        return this.hearStatistics(entrant, message.statistics);
      case 'trace':
        return this.hearTrace(entrant, message);
      case 'comment':
        return this.log(entrant, 'stdout', message.comment);
      case 'text':
        return this.log(entrant, 'stdout', message.text);
      default:
        return this.reporter.hear(message);
    }
  }

  private hearTrace(entrant: Entrant, { section, message, location }: Trace): void {
    if (location) return this.log(entrant, 'stderr', message, this.locateTrace(location));
    const { onlySections = [section], notSections = [] } = this.options;
    const isChosen = onlySections.includes(section) && !notSections.includes(section) && !isForCharts(section);
    // `trace_stdout` comes under the default section, and always prints.
    if (isChosen || section === 'default') this.log(entrant, 'stdout', message);
  }

  private checkerText(message: Message): string {
    if (message.type === 'solution') return joinSections(sectionsOf(message));
    if (message.type === 'trace') return message.location ? '' : message.message;
    if (message.type === 'status') return `=====${message.status}=====\n`;
    if (message.type === 'error' || message.type === 'warning') return `${message.type}: ${message.message}\n`;
    return '';
  }

  private hearSolution(entrant: Entrant, output: Output, timeMs: number): void {
    const { solver, checkerText } = entrant;
    entrant.checkerText = undefined;
    if (this.delivery.count >= this.wanted()) return;
    const all = sectionsOf(output);
    const sections = all.filter(
      ({ name }) => name !== PROBE_SECTION && name !== OBJECTIVE_SECTION && !isForCharts(name),
    );
    const text = joinSections(sections);
    const valuesText = all.find(({ name }) => name === PROBE_SECTION)?.text;
    const objective = (output.output?.[OBJECTIVE_SECTION] as { objective: number } | undefined)?.objective;
    const isNews = this.filter.accepts({ solver, text, valuesText, objective });
    this.delivery.noteAlike(this.filter.alike);
    if (!isNews) return;
    this.leader = entrant;
    if (!this.reserve?.creeps) this.reserve?.watch.noteProgress();
    this.latestMs = Math.max(this.latestMs, timeMs);
    this.delivery.add({ text, sections, checkerText, valuesText, solver, timeMs: this.latestMs });
    if (this.delivery.count < this.wanted()) return;
    // One solver that satisfies stops by itself, and gives its statistics. One that optimises would go on.
    const isLast = this.entrants.length === 1 || (this.wanted() === 1 && this.options.statistics);
    if (this.model.plan.method !== 'satisfy' || !isLast) this.declare(entrant);
  }

  private hearStatistics(entrant: Entrant, figures: Statistics): void {
    // MiniZinc's own count is its last word, and includes the duplicates.
    if ('nSolutions' in figures) {
      if (this.entrants.length === 1) this.delivery.finish();
      figures.nSolutions = this.delivery.count;
    }
    const { plain, translation, fallback } = this.model;
    if ('flatTime' in figures && !plain)
      Object.assign(figures, { translation }, fallback && { notUnfolded: fallback.reason });
    Object.assign(entrant.statistics, figures);
    if (this.options.statistics && this.entrants.length === 1) this.emit({ type: 'statistics', statistics: figures });
  }

  /** In a race, both flatten the same model, so the first one's traces are enough. */
  private log(entrant: Entrant, stream: 'stdout' | 'stderr', text: string, span?: Span): void {
    if (text !== '' && entrant === this.entrants[0]) this.emit({ type: 'log', stream, text, span });
  }

  private enter(stage: Stage): void {
    if (STAGES.indexOf(stage) <= this.stage) return;
    this.stage = STAGES.indexOf(stage);
    this.emit({ type: 'stage', stage });
  }

  private emit(event: SolveEvent): void {
    // Statistics and traces may come with every solution. They keep their place only where all are printed.
    if (this.options.keep === Infinity) this.delivery.flush();
    this.control.onEvent?.(event);
  }

  private elapsed(): number {
    return this.startedAt === undefined ? 0 : performance.now() - this.startedAt;
  }

  private result(): SolveResult {
    const judge = this.options.solver === 'auto' ? judgeAuto : judgeRace;
    const { entrant, race } = judge(this.entrants, this.winner, this.leader);
    const { solver, statistics, end = { ending: 'stopped' } } = entrant;
    const { count } = this.delivery;
    if (race && 'nSolutions' in statistics) statistics.nSolutions = count;
    if (race && this.options.statistics) this.emit({ type: 'statistics', statistics });
    // After an error, what the solver went on to claim cannot be trusted.
    const status = (end.ending !== 'failed' && entrant.status) || (count > 0 ? 'satisfied' : 'unknown');
    const conditions = { alike: this.filter.alike, assumedLimit: entrant.assumedLimit };
    const outcome = this.reporter.outcome(end);
    return {
      ...outcome,
      diagnostics: outcome.diagnostics.map((diagnostic) => inCheckerFiles(diagnostic, this.options.checker)),
      ...conditions,
      status,
      count,
      statistics,
      timeMs: this.elapsed(),
      stage: STAGES[Math.max(0, this.stage)],
      solver,
      race,
    };
  }
}
