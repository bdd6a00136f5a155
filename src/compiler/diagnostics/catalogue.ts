/** Every diagnostic after parsing; `syntax.ts` has the parser's. A code never changes once released. */
import type { Suggestion } from '../check/suggested-operators.ts';
import type { Span } from '../source.ts';
import { isOperator } from '../syntax/operators.ts';
import type { Index, Name } from '../syntax/tree.ts';
import { cases } from './cases.ts';
import { fieldProblems } from './fields.ts';
import { generics } from './generics.ts';
import { count, edit, error, listed, plural, related, spanOf, spelling, warning } from './problem.ts';

export { place, type Problem, spanOf } from './problem.ts';

const REMEDIES = {
  base: '`base(x)` is the standard value in an extended `x`, and is undefined for a constant.',
  truth: 'Write `eq(x, true)` for whether it holds.',
  case: 'Take the term apart with `case`.',
  show: 'Turn it into text with `show`.',
  index: 'Arrays are indexed by integers and enums. `base(i)` is the standard value in an extended `i`.',
  range: 'Write the standard values as a range, and add the constants: `1..3 union {NULL}`.',
};

/** What to do with a value of a new type where only a standard one can stand. */
export type Remedy = keyof typeof REMEDIES;

/** How to call what the language defines for the new types. */
const FORMS = new Map([
  ['sv', 'Write `sv(a)`, or `sv([a, b])` for several values.'],
  ['base', 'It takes one extended value, and gives its value in the type that is extended.'],
  ['eq', 'Write `eq(a, b)`.'],
  ['count', 'Write `count(xs, value)`, or count conditions: `count(x in xs)(eq(x, value))`.'],
  ['sum', 'It folds `+`, which must give a value of the same type. To count, write `count(xs, true)`.'],
  ['int_search', 'Write `int_search(xs, input_order, indomain_min)`. The base of an extended type cannot be `float`.'],
  ['element', 'Index the array instead: `xs[i]`.'],
]);

const OF_LIBRARY =
  'Of the library, `show` and what only compares, orders or moves the elements of arrays take the new types. You can define any other for them yourself.';

const LOOSE_JSON = {
  'missing-comma': 'A comma is missing after this value.',
  'spare-comma': 'This comma is skipped, and stands for no value.',
  'line-break': 'This string runs over the end of its line.',
  backslash: 'This backslash starts no escape, so it stands for itself.',
};

const files = {
  fileNotFound: (name: string, suggestion?: string, include?: Span) =>
    error('file-not-found', `There is no file called \`${name}\`.`, {
      help: suggestion
        ? `Did you mean \`${suggestion}\`?`
        : 'It is neither in the project nor in the MiniZinc library.',
      ...(suggestion && include && { fixes: [edit(`Include \`${suggestion}\``, include, `include "${suggestion}"`)] }),
    }),
  hiddenByLibrary: (name: string) =>
    warning('hidden-by-library', `This includes the library's \`${name}\`, not your file of that name.`, {
      help: 'Rename your file to use it.',
    }),
  ambiguousInclude: (taken: string, passedOver: string | undefined) =>
    warning(
      'ambiguous-include',
      `This includes \`${taken}\`, not ${passedOver ? `\`${passedOver}\`` : "the library's file"}.`,
      {
        help: 'As in MiniZinc, the `-I` folders come first, then the library, then the folder that this file is really in.',
      },
    ),
  notAnAssignment: () => error('not-an-assignment', 'A data file may hold only assignments, such as `n = 3;`.'),
  badJsonData: (wanted: string, help?: string) =>
    error('bad-json-data', `This JSON value cannot be read as ${wanted}.`, { help }),
  floatForInteger: (span: Span, text: string) => {
    const whole = Number.isSafeInteger(Number(text)) ? String(Number(text)) : undefined;
    return error('bad-json-data', `\`${text}\` is a float, and an integer is needed here.`, {
      help: `A number with a point or an exponent is a float${whole ? `, even a whole one. Write \`${whole}\`` : ''}.`,
      fixes: whole ? [edit(`Change to \`${whole}\``, span, whole)] : undefined,
    });
  },
  strayJsonField: (key: Name, twice: boolean, suggestion?: string) =>
    error('bad-json-data', twice ? `\`${key.text}\` is given twice.` : `The record has no field \`${key.text}\`.`, {
      help: suggestion && !twice ? `Did you mean \`${suggestion}\`?` : undefined,
    }),
  looseJson: (liberty: keyof typeof LOOSE_JSON) =>
    warning('loose-json', LOOSE_JSON[liberty], { help: 'MiniZinc lets this pass, but it is not JSON.' }),
  tooIntricate: () =>
    error(
      'too-intricate',
      'This model nests expressions, or chains operators or definitions, too deeply to translate.',
      {
        help: 'Write a long chain with `sum`, `forall` or `concat`, and give inner parts names of their own.',
      },
    ),
};

const names = {
  unknownName: (span: Span, name: string, suggestion?: string) =>
    error('unknown-name', `Nothing called \`${name}\` is declared.`, spelling(span, suggestion)),
  unknownFunction(name: Name, suggestion?: string, include?: { path: string; at: Span }) {
    const details = spelling(name, suggestion);
    if (include) {
      details.help += ` It needs \`include "${include.path}";\`.`;
      details.fixes![0].edits.unshift({ span: include.at, text: `include "${include.path}";\n` });
    }
    return error('unknown-function', `No function, predicate or constructor is called \`${name.text}\`.`, details);
  },
  /** With `asArray`, what stands in the square brackets becomes one argument. */
  functionAsValue(name: Span & { name: string }, indexed: Index | undefined, asArray: boolean) {
    const [open, close] = asArray ? ['([', '])'] : ['(', ')'];
    const form = `${name.name}${open}…${close}`;
    const edits = indexed && [
      { span: { ...spanOf(name), start: name.end, end: indexed.indices[0].start }, text: open },
      { span: { ...spanOf(name), start: indexed.indices.at(-1)!.end, end: indexed.end }, text: close },
    ];
    return error(
      'unknown-name',
      `\`${name.name}\` is a function, and ${indexed ? 'not an array' : 'no variable of that name is declared'}.`,
      {
        label: 'a function',
        help: `Call it with round brackets: \`${form}\`.`,
        fixes: edits && [{ title: `Write \`${form}\``, edits }],
      },
    );
  },
  placeholder: (name: string, amount: number) =>
    error('placeholder', `\`${name}\` stands for a value that is not written yet.`, {
      label: amount === 1 ? 'fill this in' : `fill in all ${amount}`,
    }),
  notAFunction: (name: string, declared: Span) =>
    error('unknown-function', `\`${name}\` is not a function, so it takes no arguments.`, {
      related: related(declared, 'it is declared here'),
      help: 'An array is indexed with square brackets, as in `xs[i]`. A constant stands alone.',
    }),
  barePrdf: () =>
    error('unknown-function', '`prdf` takes an operator or the name of a function, and then the operands.', {
      help: 'Write `a prdf(+) b` or `prdf(abs)(a)`. For the standard value in `x`, write `base(x)`.',
    }),
  unknownConstructor: (name: Name, suggestion: string | undefined, choices: string[]) =>
    error(
      'unknown-constructor',
      `No constructor is called \`${name.text}\`.`,
      spelling(name, suggestion, choices.length > 0 ? `The constructors here are ${listed(choices)}.` : undefined),
    ),
  unknownField: (name: Name, type: string, suggestion?: string) =>
    error(
      'unknown-field',
      `A value of type \`${type}\` has no field \`${name.text}\`.`,
      spelling(
        name,
        suggestion,
        'Tuples, records and single terms have fields. Take an extended value apart with `case`.',
      ),
    ),
  declaredTwice: (name: string, first: Span) =>
    error('declared-twice', `The name \`${name}\` is declared twice.`, {
      label: 'declared again here',
      related: related(first, 'first declared here'),
      help: 'Each type and constructor needs a name of its own. Only types of different hierarchies may share a constant.',
    }),
  ambiguousConstant: (text: string, meanings: { name: Span; type: string }[]) =>
    error(
      'ambiguous-constant',
      `Nothing here tells which \`${text}\` is meant: that of ${meanings.map(({ type }) => `\`${type}\``).join(' or ')}.`,
      {
        related: meanings.map(({ name }) => ({ span: spanOf(name), label: 'this one fits' })),
        help: `Give it a type where it stands, or a name: \`${meanings[0].type}: missing = ${text};\`.`,
      },
    ),
  definedTwice: (name: string, parameters: string, first: Span) =>
    error('declared-twice', `\`${name}\` is defined twice for \`(${parameters})\`.`, {
      label: 'defined again here',
      related: related(first, 'first defined here'),
    }),
  assignedTwice: (name: string, first: Span) =>
    error('assigned-twice', `\`${name}\` already has a value.`, { related: related(first, 'it is given here') }),
  localWithoutValue: (name: string) =>
    error('missing-value', `\`${name}\` is a parameter, or has a part that is one, so it needs a value.`, {
      help: 'Give it one, or declare it with `var`.',
    }),
  missingIndexSet: (name: string) =>
    error('missing-index-set', `The array \`${name}\` has no value, so it needs index sets.`, {
      help: 'Write them out, as in `array[1..n]`.',
    }),
};

const declarations = {
  circularType: (name: string) =>
    error('circular-type', `The type \`${name}\` is defined in terms of itself.`, {
      label: 'this closes a cycle',
      help: 'Every chain of extensions must end in a standard type. Only union types may be recursive.',
    }),
  typeTooLarge: (limit: number) =>
    error('type-too-large', `This type has more than ${limit.toLocaleString('en')} parts, which is the limit.`, {
      help: 'Use an array for many values of one type, or a union type for nesting.',
    }),
  extendsUnion: (name: string) =>
    error('extends-union', `\`${name}\` is a union type, and a union type cannot be extended.`, {
      help: `Wrap it in another union instead: \`enum maybe = { nothing, just(${name}) };\``,
    }),
  badBase: (type: string) =>
    error('bad-base', `\`${type}\` cannot be extended.`, {
      help: 'The base is `int`, `bool`, `float`, a fixed range or set of integers, an enum or another extended type.',
    }),
  badField: (type: string) =>
    error('bad-field', `A constructor cannot have a field of type \`${type}\`.`, {
      help: 'A field is `int`, `bool`, `float`, a fixed range or set of integers, `set of` a finite set, an enum, an extended type, or a union type without a level.',
    }),
  constructorsApart: () =>
    error('constructors-apart', "A union type's constructors must be listed in its declaration.", {
      help: 'Write `enum tree = { leaf(int), node(tree, tree) };` in the model. Data may give its terms, its levels and the sets in its fields.',
    }),
  fieldsWithoutBraces: (type: string, constructor: string, alone?: Span) =>
    error('invalid-union', 'A constructor with several fields belongs inside the braces of its type.', {
      label: 'put this in braces',
      help: `Write \`enum ${type} = { ${constructor} };\`, with any other constructors and members in the same braces.`,
      fixes: alone && [edit('Put it in braces', alone, `{ ${constructor} }`)],
    }),
  noTerms: (name: string) =>
    error('no-terms', `The type \`${name}\` has no terms.`, {
      help: 'It needs a constructor that does not lead back to it, and whose fields all have values.',
    }),
  optionalExtension: (type: string) =>
    error('optional-extension', `\`opt\` cannot be applied to \`${type}\`.`, {
      help: 'Add a constant or a constructor that stands for the absent value.',
    }),
  setOfTerms: (type: string) =>
    error('set-of-terms', `There are no sets of \`${type}\`.`, {
      help: 'Use an array, with `all_different` if need be.',
    }),
  infiniteType: (type: string) =>
    error('infinite-type', `The values of \`${type}\` cannot be listed.`, {
      help: 'This needs a finite set of values. Extend a range, or write out the values that you mean.',
    }),
  typeAsValue: (name: string) => error('type-as-value', `\`${name}\` is a type alias, not a value.`),
};

/** A size that could take the place of a level, and how that level is written. */
interface SizeInstead {
  size: number;
  label?: Span;
  value: Span;
}

const levels = {
  missingLevel(type: string, written: Span, example: number, hasArguments: boolean) {
    const added = (bound: string | number): string => (hasArguments ? `, ${bound})` : `(${bound})`);
    const end = { ...written, start: written.end - Number(hasArguments) };
    const form = (bound: string | number): string =>
      `\`var ${type.endsWith(')') ? `${type.slice(0, -1)}, ` : `${type}(`}${bound})\``;
    return error('missing-level', `A variable of the recursive type \`${type}\` needs a level or a size.`, {
      label: 'how deep or how large may it be?',
      help: `${form(example)} ranges over the terms of level ${example} or less, and ${form('size: 8')} over those of 8 nodes or fewer.`,
      fixes: [edit('Add a level', end, added(example)), edit('Add a size', end, added('size: 8'))],
    });
  },
  misplacedLevel: (type: string, isUnion: boolean) =>
    error(
      'misplaced-level',
      isUnion
        ? `\`${type}\` takes one level, one size, or both.`
        : `\`${type}\` is not a union type, so it takes no level.`,
    ),
  unknownBound: (name: Span & { text: string }) =>
    error('unknown-bound', `A term has no bound called \`${name.text}\`.`, {
      help: 'Its bounds are `level`, for its depth, and `size`, for its number of nodes.',
      fixes: ['size', 'level'].map((bound) => edit(`Change to \`${bound}\``, name, bound)),
    }),
  levelNotInteger: (bound: string) => error('level-not-integer', `A ${bound} must be an integer parameter.`),
  sizeTooSmall: (type: string, size: number, least: number) =>
    error('size-too-small', `No \`${type}\` fits in size ${size}.`, {
      label: `this is ${size}`,
      help: `Its smallest terms here have size ${least}.`,
    }),
  sizeTooLarge: (size: number, limit: number) =>
    error('size-too-large', `The size ${count(size)} is above the limit of ${count(limit)} for this type.`),
  levelTooSmall: (type: string, level: number, least: number) =>
    error('level-too-small', `No \`${type}\` fits in level ${level}.`, {
      label: `this is ${level}`,
      help: `Its smallest terms have level ${least}.`,
    }),
  levelTooLarge: (level: number, limit: number) =>
    error('level-too-large', `The level ${count(level)} is above the limit of ${count(limit)}.`),
  tooManyCells: (type: string, level: number, cells: number, limit: number, instead?: SizeInstead) =>
    error(
      'too-many-cells',
      `A \`${type}\` of level ${count(level)} needs ${count(cells)} cells, and the limit is ${count(limit)}.`,
      {
        label: `this is ${count(level)}`,
        help: 'A variable has cells for every position that a term of its level could use. Lower the level, or bound its size instead.',
        fixes: instead && [
          edit(
            `Bound its size: at most ${instead.size} nodes, at any depth`,
            { ...instead.value, start: (instead.label ?? instead.value).start },
            `size: ${instead.size}`,
          ),
        ],
      },
    ),
  anonymousTerm: (type: string) =>
    error('missing-level', `This \`_\` stands for a \`${type}\`, which needs a level.`, {
      help: 'Give the array a level in its declaration, or use a named variable.',
    }),
};

const types = {
  typeMismatch: (wanted: string, found: string, remedy?: Remedy) =>
    error('type-mismatch', `This has type \`${found}\`, but \`${wanted}\` is needed here.`, {
      label: `this is \`${found}\``,
      help: remedy && REMEDIES[remedy],
    }),
  needsParameter: (type: string) =>
    error('needs-parameter', `This \`${type}\` depends on variables, but a parameter is needed here.`, {
      help: 'Declare what receives it with `var`.',
    }),
  mixedTypes: (earlier: string, found: string) =>
    error('mixed-types', `This has type \`${found}\`, which does not go with the \`${earlier}\` before it.`, {
      help: 'Elements and branches need a type that holds them all.',
    }),
  oddOneOut: (wanted: string, found: string) =>
    error('mixed-types', `This has type \`${found}\`, but \`${wanted}\` is needed here.`, {
      label: `this is \`${found}\``,
      help: 'Each element or branch needs the type that the whole must have.',
    }),
  standardOnly: (where: string, type: string, remedy?: Remedy) =>
    error('standard-only', `${where} cannot take \`${type}\`.`, {
      help: remedy ? REMEDIES[remedy] : "Only MiniZinc's own types can stand here.",
    }),
  wrongDimensions: (dimensions: number, given: number) =>
    error('wrong-dimensions', `This array has ${plural(dimensions, 'dimension')}, but is indexed in ${given}.`),
  variableFilter: () =>
    error('variable-filter', 'Variables decide which elements this array has, and its elements cannot be optional.', {
      help: 'Such a comprehension can go straight into `forall`, `exists`, `sum`, `product`, `min`, `max`, `count` or `all_different`, or be a set. Otherwise put an `if` in its body.',
    }),
  variableChoice: (type: string) =>
    error('variable-choice', `Variables cannot choose between values of type \`${type}\`.`, {
      help: 'In a function that is called from an output item, declare the argument without `var`.',
    }),
  unboundedObjective: (type: string) =>
    warning(
      'unbounded-objective',
      `\`${type}\` is unbounded: unless the objective's standard part has known bounds, it is taken to lie within ±100,000,000.`,
      {
        help: 'Extend a range to choose the bounds yourself.',
      },
    ),
  keylessObjective: (type: string) =>
    error('standard-only', `An objective that is a tuple or a term cannot hold a \`${type}\`.`, {
      help: 'Its parts are integers, Booleans, enum members, and extended values and terms that are made of these.',
    }),
  notEvaluable: (name: string) =>
    error(
      'not-evaluable',
      `The local variable \`${name}\` has no definition, so this cannot be evaluated without the solver.`,
      {
        help: 'An output item, or a parameter, uses it. Give the result to a top-level variable, and use that.',
      },
    ),
};

const calls = {
  noOperator: (
    operator: string,
    used: string,
    type: string,
    { definition, placeholder, overflow }: Suggestion,
    after: Span,
  ) =>
    error(
      'no-operator',
      `\`${operator}\` is not defined for \`${type}\`${used === operator ? '' : `, and \`${used}\` needs it`}.`,
      {
        label: `no definition for \`${type}\``,
        help:
          (placeholder
            ? `Define it, with what it gives in the other cases in place of \`${placeholder}\`:`
            : 'Say what it does with the constants, for example:') +
          `\n\n${definition.replace(/^/gm, '    ')}` +
          (overflow ? `\n\nHere a result outside \`${overflow.range}\` gives \`${overflow.constant}\` too.` : ''),
        fixes: [edit(`Define \`${operator}\` for \`${type}\``, after, `\n\n${definition}`)],
      },
    ),
  noOverload: (name: string, given: string[], known: string[], joinsText: boolean) =>
    error('no-overload', `\`${name}\` cannot be applied to \`(${given.join(', ')})\`.`, {
      help:
        known.length > 0
          ? `It is defined as ${listed(known)}.`
          : joinsText
            ? REMEDIES.show
            : (FORMS.get(name) ?? (isOperator(name) ? 'You can define it for these types yourself.' : OF_LIBRARY)),
    }),
  noPredefined: (name: string, given: string[]) =>
    error('no-overload', `MiniZinc's own \`${name}\` cannot be applied to \`(${given.join(', ')})\`.`, {
      help: '`prdf` is the operation of the type that is extended.',
    }),
  onlyForParameters: (name: string, definition: Span) =>
    error('needs-parameter', `\`${name}\` is defined for parameters here, but is given a variable.`, {
      related: related(definition, 'this is its definition'),
      help: 'Put `var` before the types in its definition. It then takes parameters and variables alike.',
    }),
  operatorArity: (name: string, arities: number[], given: number) =>
    error(
      'operator-arity',
      `This definition of \`${name}\` has ${plural(given, 'parameter')}, and the operator takes ${arities.join(' or ')}.`,
    ),
  ambiguousCall: (name: string, definitions: Span[]) =>
    error('ambiguous-call', `Two definitions of \`${name}\` fit these arguments equally well.`, {
      related: definitions.map((span) => ({ span: spanOf(span), label: 'this one fits' })),
      help: 'Add a definition for exactly these types, or give an argument its extended type with `let`.',
    }),
  incomparable: (left: string, right: string, bothExtended: boolean) =>
    error('incomparable', `Values of \`${left}\` cannot be compared with values of \`${right}\`.`, {
      help: bothExtended ? 'Neither type extends the other.' : undefined,
    }),
  termsHaveNoOrder: (type: string) =>
    error('terms-have-no-order', `Terms of \`${type}\` have no order.`, {
      help: 'They hold a set of extended values. Write a function that measures a term, and use its result.',
    }),
  wrongArity: (name: string, fields: string[], given: number) =>
    error('wrong-arity', `\`${name}\` has ${plural(fields.length, 'field')}, but is given ${given}.`, {
      help: `It is declared as \`${fields.length > 0 ? `${name}(${fields.join(', ')})` : name}\`.`,
    }),
  outsideField: (value: number, field: string) =>
    warning('outside-field', `${value} is outside the field's domain \`${field}\`, so this term is undefined.`),
  loneEquality: (defined: string, other: string, type: string) =>
    warning('lone-equality', `\`${defined}\` is redefined for \`${type}\`, but \`${other}\` is not.`, {
      help: `\`${other}\` still compares by \`eq\`, so the two are no longer opposites.`,
    }),
  endlessRecursion: (name: string) =>
    error('endless-recursion', `This recursive call of \`${name}\` might never end.`, {
      label: 'no argument gets smaller',
      help: 'Pass a part of a term, as bound by a `case` pattern, or put the call under a condition on parameters. A condition on variables cannot end a recursion.',
    }),
};

export const problems = {
  ...files,
  ...names,
  ...declarations,
  ...levels,
  ...types,
  ...calls,
  ...cases,
  ...fieldProblems,
  ...generics,
};
