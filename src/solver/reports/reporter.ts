/** Places MiniZinc's errors and warnings in the user's source, and rids them of generated names. */
import {
  LineIndex,
  sourceSpanAt,
  type CompiledModel,
  type Diagnostic,
  type SourceFile,
  type Span,
} from '../../compiler/index.ts';
import type { Failure, Outcome } from '../api.ts';
import { CHECKER_PATH, MODEL_PATH } from '../jobs/command.ts';
import type { JobEnd } from '../jobs/job.ts';
import type { Location, Message, Problem } from '../jobs/messages.ts';
import { floatObjectiveWarning } from '../repairs/float-objective.ts';
import type { SolverId } from '../solvers.ts';
import { explain } from './explain.ts';
import { unboundedHint } from './unbounded.ts';

const MAX_WARNINGS = 50;
const MAX_CALLS_SHOWN = 3;

const CODES: Record<string, string | undefined> = {
  'syntax error': 'minizinc-syntax',
  'type error': 'minizinc-type',
  'include error': 'minizinc-include',
  'assertion failed': 'minizinc-assertion',
};

export class Reporter {
  private readonly model: CompiledModel;
  private readonly checker?: SourceFile;
  private readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
  /** By place and message, since a loop, or the other solver of a race, repeats them. */
  private readonly diagnostics = new Map<string, Diagnostic>();
  /** An error may yet turn out to be the solver's and not the model's, so errors wait for the end. */
  private readonly errors: Problem[] = [];
  private lines?: LineIndex;

  constructor(model: CompiledModel, checker?: SourceFile, onDiagnostic?: (diagnostic: Diagnostic) => void) {
    this.model = model;
    this.checker = checker;
    this.onDiagnostic = onDiagnostic;
  }

  hear(message: Message): void {
    if (message.type === 'error') this.errors.push(message);
    else if (message.type === 'warning' && this.diagnostics.size < MAX_WARNINGS) this.add(this.translate(message));
  }

  noteFloatObjective(flatZinc: string, solver: SolverId): void {
    const warning = floatObjectiveWarning(flatZinc, solver, this.model.plan);
    if (warning) this.add(warning);
  }

  noteUnbounded(flatZinc: string, solver: SolverId): void {
    if ([...this.diagnostics.values()].some(({ code }) => code === 'unbounded-variable')) return;
    const hint = unboundedHint(flatZinc, solver, this.model.plan, this.startOfModel());
    if (hint) this.add(hint);
  }

  noteUnusedChecker(): void {
    if (!this.checker || this.model.plain) return;
    this.add({
      code: 'checker-not-run',
      severity: 'warning',
      message: 'The solution checker was not run.',
      span: { file: this.checker.name, start: 0, end: 0 },
      help: 'Checkers work only with models that have no extended or union types.',
    });
  }

  outcome(end: JobEnd): Outcome {
    if (end.failure?.kind === 'stack-overflow') this.noteRecursion(end.failure);
    if (end.failure?.kind !== 'model') return { ...end, diagnostics: [...this.diagnostics.values()] };
    for (const error of this.errors) this.add(this.translate(error));
    const failure = { ...end.failure, detail: this.reword(end.failure.detail ?? '') };
    return { ...end, failure, diagnostics: [...this.diagnostics.values()] };
  }

  /** MiniZinc does not say where its stack overflowed. */
  private noteRecursion({ kind, message, help }: Failure): void {
    const [span, ...others] = this.model.plan.recursiveCalls;
    if (!span) return;
    const related = others.map((other) => ({ span: other, label: 'so is this one' }));
    this.add({ code: kind, severity: 'error', message, span, label: 'this call is recursive', related, help });
  }

  private add(diagnostic: Diagnostic): void {
    const key = `${diagnostic.span.file}:${diagnostic.span.start}:${diagnostic.message}`;
    if (this.diagnostics.has(key)) return;
    this.diagnostics.set(key, diagnostic);
    this.onDiagnostic?.(diagnostic);
  }

  private translate(problem: Problem): Diagnostic {
    const frames = (problem.stack ?? []).toReversed().flatMap(({ location, description }) => {
      const span = this.locate(location);
      return span ? [{ span, description }] : [];
    });
    const span = this.locate(problem.location) ?? frames[0]?.span ?? this.startOfModel();
    const text = this.reword(problem.message?.trim() || problem.what || 'unknown problem');
    const isGenerated = this.isGenerated(problem.location);

    // The calls that led here, innermost first.
    const related: NonNullable<Diagnostic['related']> = [];
    for (const { span: call, description } of frames) {
      const isNew = [span, ...related.map((other) => other.span)].every((shown) => !overlap(shown, call));
      if (isNew && description.startsWith('call ') && related.length < MAX_CALLS_SHOWN) {
        related.push({ span: call, label: 'reached from here' });
      }
    }
    return {
      code: problem.type === 'warning' ? 'minizinc-warning' : (CODES[problem.what ?? ''] ?? 'minizinc-evaluation'),
      severity: problem.type,
      span,
      ...explain(text, { isAssertion: problem.what === 'assertion failed', isGenerated }),
      ...(related.length > 0 && { related }),
    };
  }

  private locate(location: Location | undefined): Span | undefined {
    if (!location || location.firstLine < 1) return undefined;
    const range = (lines: LineIndex): [number, number] => {
      const start = lines.offsetAt({ line: location.firstLine, column: location.firstColumn });
      return [start, Math.max(start, lines.offsetAt({ line: location.lastLine, column: location.lastColumn + 1 }))];
    };
    if (location.filename === CHECKER_PATH && this.checker) {
      const [start, end] = range(new LineIndex(this.checker.text));
      return { file: this.checker.name, start, end };
    }
    if (location.filename !== MODEL_PATH) return undefined;
    const [start, end] = range((this.lines ??= new LineIndex(this.model.text)));
    const first = sourceSpanAt(this.model, start);
    const last = sourceSpanAt(this.model, Math.max(start, end - 1));
    return first && last?.file === first.file && last.end > first.end ? { ...first, end: last.end } : first;
  }

  /** Whether the compiler, and neither the modeller nor MiniZinc's library, wrote the code there. */
  private isGenerated(location: Location | undefined): boolean {
    if (this.model.plain || location?.filename !== MODEL_PATH || location.firstLine < 1) return false;
    this.lines ??= new LineIndex(this.model.text);
    const offset = this.lines.offsetAt({ line: location.firstLine, column: location.firstColumn });
    return !this.model.mappings.some(({ verbatim, start, end }) => verbatim && start <= offset && offset < end);
  }

  private startOfModel(): Span {
    const file = this.model.plan.variables[0]?.span.file ?? this.model.mappings[0]?.source.file ?? 'model.mzn';
    return { file, start: 0, end: 0 };
  }

  private reword(message: string): string {
    const { generatedNames } = this.model;
    return message
      .replace(/(?: (?:in|at))? \/tmp\/spelter_[\w.]+\.mzn(?::[\d.-]*\d)?/g, '')
      .replaceAll('/usr/share/minizinc/', '')
      .replace(/^symbol error: /, '')
      .replace(/`([^`'\n]*)'/g, '`$1`')
      .replace(/(?:[Vv]ariable )?`?\bX_INTRODUCED_\d+_`?/g, 'an intermediate value')
      .replace(/\w+/g, (name) => (Object.hasOwn(generatedNames, name) ? generatedNames[name] : name));
  }
}

function overlap(a: Span, b: Span): boolean {
  return a.file === b.file && a.start <= b.end && b.start <= a.end;
}
