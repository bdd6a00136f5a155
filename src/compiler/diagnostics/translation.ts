/** The diagnostics that arise in translating a model that has passed the checker. */
import type { Problem } from './catalogue.ts';

const count = (value: number): string => value.toLocaleString('en');

export const translation = {
  negatedLocal: (name: string): Problem => ({
    code: 'negated-local',
    severity: 'error',
    message: `The local variable \`${name}\` has no definition, and this is used where it may have to be false.`,
    label: 'no definition',
    help: 'Under `not`, `<->` or a condition, the solver would have to try every value. Define it with `=`, take the value apart with `case`, or declare it at the top level.',
  }),
  assumedLocal: (name: string): Problem => ({
    code: 'assumed-local',
    severity: 'warning',
    message: `The constraints on the local variable \`${name}\` are taken to give it exactly one value.`,
    label: 'used where it may have to be false',
    help: 'Where they allow none, solutions are lost; where they allow several, wrong ones may appear. A definition with `=` needs no such promise.',
  }),
  assumedConstraint: (name: string): Problem => ({
    code: 'assumed-constraint',
    severity: 'warning',
    message: `\`${name}\` gives its result through a local without a definition, so this constraint is taken to hold for all arguments.`,
    label: 'says nothing of that local',
    help: 'Where it fails, solutions are lost, even if the call is negated or stands in a branch that is not taken. Define the result with `=`, or test the arguments in the caller.',
  }),
  confinedIntegers: (subject: string, limit: number): Problem => ({
    code: 'confined-integers',
    severity: 'warning',
    message: `The integers in ${subject} could grow beyond what the solver holds, so they are kept within ±${count(limit)}.`,
    label: 'undefined beyond that',
    help: 'A solution that needs larger values on the way is not found. A range on the result, such as `var 0..1000`, states the bound that you mean, and solves faster.',
  }),
  tooLarge: (subject: string, limit: number, unit: string): Problem => ({
    code: 'unfolding-too-large',
    severity: 'error',
    message: `Unfolding ${subject} takes more than ${count(limit)} ${unit}.`,
    label: 'most of them come from here',
    help: 'Lower a level, or let calls share their work: a call with the same arguments is made only once.',
  }),
  notTabulated: (name: string, reason: string): Problem => ({
    code: 'not-tabulated',
    severity: 'error',
    message: `\`${name}\` would be unfolded once for every path through the term, because ${reason}.`,
    label: 'doubles with each node that the size allows',
    help: 'Let it compute its result from those of the children, without arguments that change on the way down. Or bound the level too, and lower the size.',
  }),
  sizeNotUnfolded: (name: string, reason: string): Problem => ({
    code: 'size-not-unfolded',
    severity: 'warning',
    message: `The model cannot be unfolded, because ${reason}. So \`${name}\` is laid out by level.`,
    help: 'Its cells then double with each node that its size allows. Write this another way, or bound the level too.',
  }),
  undefinedParameter: (reason: string): Problem => ({
    code: 'undefined-value',
    severity: 'warning',
    message: `${reason}, so the condition around it is false.`,
  }),
  neverHolds: (values: string): Problem => ({
    code: 'never-holds',
    severity: 'warning',
    message: `This can never hold${values && ` for ${values}`}, so the model has no solution.`,
  }),
};
