/** Places MiniZinc's errors and warnings in the user's source, and rids them of generated names. */
import {
  LineIndex,
  sourceSpanAt,
  type Clues,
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
import { UNDECIDED_RECURSION } from './failures.ts';
import { loopValues } from './loops.ts';
import { firstUse, placeOf } from './places.ts';
import { listed, unboundedHint } from './unbounded.ts';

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
    else if (message.type === 'warning' && this.diagnostics.size < MAX_WARNINGS) this.report(message);
  }

  noteFloatObjective(flatZinc: string, solver: SolverId): void {
    const warning = floatObjectiveWarning(flatZinc, solver, this.model.plan);
    if (warning) this.add(warning);
  }

  noteUnbounded(flatZinc: string, solver: SolverId): void {
    if ([...this.diagnostics.values()].some(({ code }) => code === 'unbounded-variable')) return;
    const hint = unboundedHint(flatZinc, solver, this.model.clues?.unbounded ?? [], this.goal());
    if (hint) this.add(hint);
  }

  noteUnusedChecker(): void {
    if (!this.checker || this.model.plain) return;
    this.add({
      code: 'checker-not-run',
      severity: 'warning',
      message: 'The solution checker was not run.',
      span: this.model.clues?.extension ?? this.goal(),
      help: 'Checkers work only with models that have no extended or union types.',
    });
  }

  outcome(end: JobEnd): Outcome {
    const failure = end.failure && this.explainFailure(end.failure);
    return { ...end, ...(failure && { failure }), diagnostics: [...this.diagnostics.values()] };
  }

  private explainFailure(failure: Failure): Failure {
    if (failure.kind === 'stack-overflow') return this.noteRecursion(failure);
    if (failure.kind === 'model') {
      for (const error of this.errors) this.report(error);
      return { ...failure, detail: this.reword(failure.detail ?? '') };
    }
    const [error] = this.errors;
    const reported = error && (this.locate(error.location) ?? this.framesOf(error).at(-1)?.span);
    const span = placeOf(failure, this.model, reported);
    const declared = /without bounds/.test(failure.message) ? (this.model.clues?.unbounded ?? []) : [];
    const named = declared.filter((one) => span && overlap(one.span, span));
    const culprits = listed(named.some(({ role }) => role === 'whole') ? named : declared);
    return { ...failure, span, help: culprits ? `There are no bounds on ${culprits}. ${failure.help}` : failure.help };
  }

  /** MiniZinc does not say where its stack overflowed. */
  private noteRecursion(failure: Failure): Failure {
    const undecided = this.model.clues?.undecidedCall;
    const [span, ...others] = undecided ? [undecided] : this.model.plan.recursiveCalls;
    if (!span) return { ...failure, span: this.goal() };
    const { kind, message, help } = { ...failure, ...(undecided && UNDECIDED_RECURSION) };
    const related = others.map((other) => ({ span: other, label: 'so is this one' }));
    this.add({ code: kind, severity: 'error', message, span, label: 'this call is recursive', related, help });
    return { ...failure, message, help, span };
  }

  /** A loop may repeat a message with each of its values. The first stands for all. */
  private add(diagnostic: Diagnostic, values = ''): void {
    const key = `${diagnostic.span.file}:${diagnostic.span.start}:${diagnostic.message}`;
    if (this.diagnostics.has(key)) return;
    const told = values
      ? { ...diagnostic, message: diagnostic.message.replace(/\.?$/, (end) => ` (with ${values})${end}`) }
      : diagnostic;
    this.diagnostics.set(key, told);
    this.onDiagnostic?.(told);
  }

  private report(problem: Problem): void {
    const diagnostic = this.translate(problem);
    const foreseen = problem.what === 'type error' ? this.foreseen(problem, diagnostic.span) : undefined;
    if (!foreseen) return this.add(diagnostic, loopValues(this.model, this.framesOf(problem)));
    const { cause, ...doubt } = foreseen;
    if (cause) this.add(cause);
    this.add(doubt);
  }

  /** The checker's own account of a type error at this place. One in generated code may stem from anywhere. */
  private foreseen({ location, message = '' }: Problem, span: Span): Clues['doubts'][number] | undefined {
    const doubts = this.model.clues?.doubts ?? [];
    if (location?.filename === CHECKER_PATH || /must be defined|already defined/.test(message)) return undefined;
    const isAstray = this.isGenerated(location) || (!this.model.plain && !this.locate(location));
    // Of elements or branches that do not go together, MiniZinc always blames the later one.
    const isMixed = /^(non-uniform|incompatible branch)/.test(message);
    return (
      doubts.find((doubt) => overlap(doubt.span, span)) ??
      doubts.findLast((doubt) => isMixed && doubt.span.file === span.file && doubt.span.start < span.start) ??
      (isAstray ? doubts[0] : undefined)
    );
  }

  /** Those that have a place in the source, outermost first. */
  private framesOf({ stack = [] }: Problem): { span: Span; description: string }[] {
    return stack.flatMap(({ location, description }) => {
      const span = this.locate(location);
      return span ? [{ span, description }] : [];
    });
  }

  private translate(problem: Problem): Diagnostic {
    const frames = this.framesOf(problem).toReversed();
    const text = this.reword(problem.message?.trim() || problem.what || 'unknown problem');
    const span = this.locate(problem.location) ?? frames[0]?.span ?? this.placeOfName(text) ?? this.goal();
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
    const [given, end] = range((this.lines ??= new LineIndex(this.model.text)));
    const start = startOfString(this.model.text, given);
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

  /** Where the source first has the name that a message quotes. */
  private placeOfName(message: string): Span | undefined {
    const name = /`(\w+)`/.exec(message)?.[1];
    return name === undefined ? undefined : firstUse(this.model, (word) => word === name);
  }

  /** Only a model without any item has no better place than its start. */
  private goal(): Span {
    return this.model.clues?.goal ?? { file: this.model.mappings[0]?.source.file ?? 'model.mzn', start: 0, end: 0 };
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

/** MiniZinc takes a string to begin at its closing quote. */
function startOfString(text: string, offset: number): number {
  if (text[offset] !== '"') return offset;
  const line = text.lastIndexOf('\n', offset) + 1;
  for (const { 0: token, index } of text.slice(line, offset + 1).matchAll(/\/\*.*?\*\/|'[^']*'|"(?:[^"\\]|\\.)*"/g)) {
    if (line + index + token.length === offset + 1) return line + index;
  }
  return offset;
}

function overlap(a: Span, b: Span): boolean {
  return a.file === b.file && a.start <= b.end && b.start <= a.end;
}
