/**
 * Plain words for the type errors of plain MiniZinc. The checker only suspects these: one is shown when MiniZinc refuses
 * the model at that place, in the stead of MiniZinc's own words. So a gap in the checker cannot refuse a valid model.
 */
import { describeType, isOptional, nameOfType, type Type } from '../check/types.ts';
import type { Span } from '../source.ts';
import type { Problem } from './catalogue.ts';
import type { Diagnostic, Fix } from './diagnostic.ts';

export type Advice = Pick<Diagnostic, 'label' | 'help' | 'related' | 'fixes'>;

const doubt = (message: string, advice?: Advice): Problem => ({
  code: 'minizinc-type',
  severity: 'error',
  message,
  ...advice,
});

const NOUNS: Partial<Record<Type['kind'], string>> = {
  int: 'an integer',
  float: 'a float',
  bool: 'a Boolean',
  string: 'a string',
  ann: 'an annotation',
  set: 'a set',
  array: 'an array',
  tuple: 'a tuple',
  record: 'a record',
};

/** A type in words, with its name where that says more: "an integer", "a set (`set of int`)". */
function inWords(type: Type): string {
  const noun = NOUNS[type.kind];
  const name = `\`${nameOfType(type)}\``;
  if (!noun) return `a value of ${name}`;
  return 'element' in type || 'fields' in type || isOptional(type) ? `${noun} (${name})` : noun;
}

const labelled = (found: Type, advice?: Advice): Advice => ({ label: `this is \`${nameOfType(found)}\``, ...advice });
const counted = (amount: number, one: string, many = `${one}s`): string => `${amount} ${amount === 1 ? one : many}`;

export const doubts = {
  mismatch: (wanted: Type, found: Type, advice?: Advice) =>
    doubt(`This is ${inWords(found)}, but ${inWords(wanted)} is needed here.`, {
      ...advice,
      label: `this is \`${nameOfType(found)}\`, not \`${nameOfType(wanted)}\``,
    }),
  notA: (wanted: string, found: Type, help?: string) =>
    doubt(`This is ${inWords(found)}, but ${wanted} is needed here.`, labelled(found, { help })),
  needsParameter: (found: Type) =>
    doubt('This depends on variables, but a fixed value is needed here.', {
      label: `this is \`${describeType(found)}\``,
      help: 'Only the solver knows its value. Declare what receives it with `var`.',
    }),
  variableDomain: () =>
    doubt('A range in a declaration cannot depend on variables.', {
      label: 'this depends on variables',
      help: 'Declare a fixed range that is wide enough, and narrow it with a constraint.',
    }),
  mixedTypes: (earlier: Type, found: Type) =>
    doubt(
      `This is ${inWords(found)}, which does not go with ${inWords(earlier)} before it.`,
      labelled(found, { help: 'Elements and branches need a type that holds them all.' }),
    ),
  incomparable: (found: Type, other: Type, advice?: Advice) =>
    doubt(`This is ${inWords(found)}, which cannot be compared with ${inWords(other)}.`, {
      ...advice,
      label: `this is \`${nameOfType(found)}\`, not \`${nameOfType(other)}\``,
    }),
  noOverload: (name: string, given: Type[], help?: string) =>
    doubt(`\`${name}\` cannot take ${new Intl.ListFormat('en-GB').format(given.map(inWords)) || 'no arguments'}.`, {
      label: `given \`(${given.map(describeType).join(', ')})\``,
      help,
    }),
  wrongArity: (name: string, wanted: number, given: number, advice?: Advice) =>
    doubt(`\`${name}\` takes ${counted(wanted, 'argument')}, but is given ${given}.`, advice),
  notAnArray: (found: Type) =>
    doubt(`This is ${inWords(found)}, and only an array takes an index in square brackets.`, labelled(found)),
  wrongDimensions: (dimensions: number, given: number) =>
    doubt(`This array has ${counted(dimensions, 'dimension')}, but is given ${counted(given, 'index', 'indices')}.`),
  unknownField: (name: string, fields: string[], fixes?: Fix[]) =>
    doubt(`This value has no field \`${name}\`.`, {
      help: `Its fields are ${fields.map((field) => `\`${field}\``).join(', ')}.`,
      fixes,
    }),
  /** Any of the `paths` will do. */
  missingInclude: (name: string, paths: string[], at: Span) =>
    doubt(`\`${name}\` is in the library's \`${paths[0]}\`, which the model does not include.`, {
      label: 'not included',
      help: `Add ${paths.map((path) => `\`include "${path}";\``).join(' or ')} at the top.`,
      fixes: paths.map((path) => ({
        title: `Include \`${path}\``,
        edits: [{ span: at, text: `include "${path}";\n` }],
      })),
    }),
};
