/** Follows a name through a whole project: every model, with each of its data files, and its checker. */
import type { ModelSymbol } from '../compiler/check/symbols.ts';
import type { Span } from '../compiler/index.ts';
import { type Document, type Run, sourceOf, type Workspace } from './document.ts';
import type { Occurrence } from './occurrences.ts';
import { isChecker, isDataFile, stemOf } from './pairing.ts';

export interface Use {
  document: Document;
  occurrence: Occurrence;
}

/** A run, and the uses in it of one thing. */
export interface Reach {
  run: Run;
  uses: Use[];
}

/**
 * Each model alone, and with each of these data files that is for it. One of those may need another, which lists an
 * enum, so it comes with all that do not assign the same names. The earlier in `data` are preferred.
 */
export function runsWith(workspace: Workspace, data: string[], isFor: (data: string, model: string) => boolean): Run[] {
  return workspace.models.flatMap((model) => {
    const own = data.filter((name) => isFor(name, model));
    const sets = own.map((first) => {
      const assigned = new Set<string>();
      const fitting = [first, ...own.filter((name) => name !== first)].filter((name) => {
        const names = workspace.assignedIn(name);
        return !names.some((one) => assigned.has(one)) && names.every((one) => assigned.add(one));
      });
      return own.filter((name) => fitting.includes(name));
    });
    const distinct = new Map(sets.map((set) => [set.join('\n'), set]));
    return [[], ...distinct.values()].map((set) => ({ model, data: set }));
  });
}

/** The same in every run, even for JSON, which each model reads in its own way. */
function placeOf({ analysis }: Document, span: Span): string {
  const { start, file } = analysis.program.original(span);
  return `${start}:${file}`;
}

function usesOf(workspace: Workspace, run: Run, name: string): Use[] {
  return workspace
    .program(run)
    .filter(({ file }) => workspace.input.files.some((one) => one.name === sourceOf(file)))
    .flatMap((document) =>
      document.occurrences
        .filter(({ symbol, text, field }) => !field && (symbol?.name.text ?? text) === name)
        .map((occurrence) => ({ document, occurrence })),
    );
}

const isFunction = ({ occurrence: { symbol, application } }: Use): boolean =>
  symbol ? symbol.kind === 'function' : application !== undefined;

/** A checker declares afresh those of its model's names that it reads. */
function isSharedWithChecker({ model }: Run, { document, occurrence: { symbol } }: Use): boolean {
  if (!symbol || document.analysis.globals.names.get(symbol.name.text) !== symbol) return false;
  return !isChecker(model) || symbol.kind !== 'variable' || !symbol.value;
}

/**
 * The uses that must keep one name with `symbol`. A file that two models include may use a name that each declares for
 * itself, which ties those two together. A function goes with all its overloads, since MiniZinc may choose among them.
 */
export function reachOf(workspace: Workspace, runs: Run[], document: Document, symbol: ModelSymbol): Reach[] {
  const named = runs.map((run) => ({ run, uses: usesOf(workspace, run, symbol.name.text) }));
  const checked = new Set(workspace.models.filter(isChecker).map(stemOf));
  const tiesOf = (run: Run, use: Use): string[] => {
    const { symbol: meant, span } = use.occurrence;
    const ties = meant ? [placeOf(use.document, meant.name)] : [];
    // Data may serve models that have nothing to do with each other.
    if (!isDataFile(sourceOf(use.document.file))) ties.push(placeOf(use.document, span));
    if (isFunction(use)) ties.push(`functions of ${run.model}`);
    if (checked.has(stemOf(run.model)) && isSharedWithChecker(run, use)) ties.push(`globals of ${stemOf(run.model)}`);
    return ties;
  };
  const reached = new Set([placeOf(document, symbol.name)]);
  const isReached = (run: Run, use: Use): boolean => tiesOf(run, use).some((tie) => reached.has(tie));
  for (let size = 0; size < reached.size;) {
    size = reached.size;
    for (const { run, uses } of named) {
      for (const use of uses) if (isReached(run, use)) for (const tie of tiesOf(run, use)) reached.add(tie);
    }
  }
  return named.map(({ run, uses }) => ({ run, uses: uses.filter((use) => isReached(run, use)) }));
}
