/** Runs the checking passes in order. */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { ModelTypes } from '../plan.ts';
import type { Program } from '../program/program.ts';
import { Checker } from './checker.ts';
import { declareGlobals } from './declare.ts';
import { describeTypes } from './describe.ts';
import type { Facts } from './facts.ts';
import { checkDefinitions, resolveSignature, warnOfLoneEquality } from './functions.ts';
import type { Globals } from './globals.ts';
import type { Homonyms } from './homonyms.ts';
import { checkItem } from './items.ts';
import { checkLevels } from './levels.ts';
import { checkTermination } from './termination.ts';
import { computeTraits, type Traits } from './traits.ts';
import { computeLevels, resolveTypeDeclarations } from './type-declarations.ts';

export interface Analysis {
  program: Program;
  globals: Globals;
  facts: Facts;
  traits: Traits;
  types: ModelTypes;
  diagnostics: Diagnostic[];
}

/** Declares the top-level names, and resolves the types that checking any expression may need. */
export function startChecking(checker: Checker): Checker {
  declareGlobals(checker);
  resolveTypeDeclarations(checker);
  for (const symbol of [...checker.globals.functions.values()].flat()) resolveSignature(checker, symbol);
  return checker;
}

function run(checker: Checker): Analysis {
  const { program, globals, facts, diagnostics } = startChecking(checker);
  for (const item of program.items) checkItem(checker, item);
  const functions = [...[...globals.functions.values()].flat(), ...checker.specialisations.values()];
  const traits = computeTraits(facts, functions);
  computeLevels(checker);
  const types = describeTypes(program, globals);
  checkLevels(checker, types);
  checkTermination(checker, functions, traits);
  checkDefinitions(checker);
  warnOfLoneEquality(checker);
  return { program, globals, facts, traits, types, diagnostics };
}

/**
 * Whether `f(1)` is a parameter depends on the body of `f` and of all that it calls. When the first run meets such a
 * call, a second one repeats the work knowing which functions need no solver.
 */
function settle(program: Program, ruledOut?: ReadonlySet<string>): { analysis: Analysis; homonyms: Homonyms } {
  const first = new Checker(program, undefined, ruledOut);
  const analysis = run(first);
  const { evaluability, translated } = analysis.traits;
  const matters = [...first.calledWithParameters].some(({ item }) => evaluability.get(item) !== 'never');
  if (!matters || translated.size === 0) return { analysis, homonyms: first.homonyms };
  const second = new Checker(program, evaluability, ruledOut);
  return { analysis: run(second), homonyms: second.homonyms };
}

const MAX_REVISIONS = 8;

const errorCount = ({ diagnostics }: Analysis): number =>
  diagnostics.filter(({ severity }) => severity === 'error').length;

/** Runs again while an error may come from a constructor's shared name, and keeps the reading with the fewest errors. */
export function check(program: Program): Analysis {
  let latest = settle(program);
  let best = latest.analysis;
  for (let revision = 0; revision < MAX_REVISIONS; revision++) {
    const ruledOut = latest.homonyms.revised();
    if (!ruledOut) break;
    latest = settle(program, ruledOut);
    if (errorCount(latest.analysis) < errorCount(best)) best = latest.analysis;
  }
  return best;
}
