/** Runs the checking passes in order. */
import type { Diagnostic, Doubt } from '../diagnostics/diagnostic.ts';
import type { ModelTypes } from '../plan.ts';
import type { Program } from '../program/program.ts';
import { Checker } from './checker.ts';
import { startChecking } from './declare.ts';
import { describeTypes } from './describe.ts';
import { Survey } from './evaluability.ts';
import type { Facts } from './facts.ts';
import { warnOfImpossibleFields } from './fields.ts';
import { checkDefinitions, warnOfLoneEquality } from './functions.ts';
import { usedInstances } from './generics/instances.ts';
import { supplyRecasts } from './generics/settle.ts';
import type { Globals } from './globals.ts';
import { checkItem } from './items.ts';
import { checkLevels } from './levels.ts';
import { reportPlaceholders } from './placeholder.ts';
import { checkTermination } from './termination.ts';
import { computeTraits, type Traits } from './traits.ts';
import { computeLevels } from './type-declarations.ts';

export interface Analysis {
  program: Program;
  globals: Globals;
  facts: Facts;
  traits: Traits;
  types: ModelTypes;
  diagnostics: Diagnostic[];
  /** Type errors in plain MiniZinc, to be shown only if MiniZinc agrees. */
  doubts: Doubt[];
}

export { startChecking };

export function check(program: Program): Analysis {
  const checker = startChecking(new Checker(program, new Survey(program)));
  const { globals, facts, diagnostics, doubts } = checker;
  for (const item of program.items) checkItem(checker, item);
  if (checker.hasGenerics) {
    supplyRecasts(checker);
    globals.instances = usedInstances(checker, globals.unions);
  }
  const functions = [...[...globals.functions.values()].flat(), ...checker.specialisations.values()];
  const traits = computeTraits(facts, functions);
  computeLevels(checker);
  const types = describeTypes(program, facts, globals);
  checkLevels(checker, types);
  checkTermination(checker, functions, traits);
  checkDefinitions(checker);
  warnOfLoneEquality(checker);
  warnOfImpossibleFields(checker);
  reportPlaceholders(checker);
  return { program, globals, facts, traits, types, diagnostics, doubts };
}
