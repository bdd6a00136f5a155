/** Every diagnostic of the lexer and the parsers. */
import type { Span } from '../source.ts';
import type { Diagnostic, Fix, TextEdit } from './diagnostic.ts';

type Details = Pick<Diagnostic, 'label' | 'help' | 'related' | 'fixes'>;

function error(code: string, { file, start, end }: Span, message: string, details: Details = {}): Diagnostic {
  return { code, severity: 'error', message, span: { file, start, end }, ...details };
}

function replace(title: string, { file, start, end }: Span, text: string): Fix {
  return { title, edits: [{ span: { file, start, end }, text }] };
}

const before = ({ file, start }: Span): Span => ({ file, start, end: start });
const after = ({ file, end }: Span): Span => ({ file, start: end, end });
const count = (value: number): string => value.toLocaleString('en');

function codePoint(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Errors after which the parser has the very tree that the mended text would give. */
const HARMLESS = new Set(['missing-semicolon', 'empty-fields']);

/** True when type errors found after this one might be no more than its consequences. */
export function misleadsChecker({ severity, code }: Diagnostic): boolean {
  return severity === 'error' && !HARMLESS.has(code);
}

// Limits

export const sourceTooLarge = (span: Span, size: number, limit: number): Diagnostic =>
  error('source-too-large', span, `This file has ${count(size)} characters, and the limit is ${count(limit)}.`, {
    help: 'Use a smaller instance, or compute the data in the model.',
  });

export const nestingTooDeep = (span: Span, limit: number): Diagnostic =>
  error('nesting-too-deep', span, 'This is nested too deeply.', {
    label: 'too deep from here',
    help: `The limit is ${count(limit)} levels. Give the inner parts names of their own.`,
  });

export const tooManyErrors = (span: Span, limit: number): Diagnostic =>
  error('too-many-errors', span, `This file has more than ${limit} syntax errors; the rest are not listed.`, {
    help: 'Check that it is a MiniZinc model or data file.',
  });

// Characters

export function pastedCharacter(span: Span, character: string, name: string, plain: string): Diagnostic {
  const wanted = plain === ' ' ? 'an ordinary space' : `\`${plain}\``;
  return error('pasted-character', span, `MiniZinc does not accept this ${name} (${codePoint(character)}).`, {
    label: plain ? `write ${wanted}` : 'remove this',
    help: 'Such characters usually come from slides, web pages and word processors.',
    fixes: [
      replace(plain ? `Replace with ${wanted}` : `Remove the ${name}`, span, plain.repeat(span.end - span.start)),
    ],
  });
}

export function curlyQuotes(open: Span, close: Span | undefined, character: string, plain: string): Diagnostic {
  const edits = (close ? [open, close] : [open]).map((span) => ({ span, text: plain }));
  return error('pasted-character', open, `MiniZinc does not accept this curly quote (${codePoint(character)}).`, {
    label: `write a straight \`${plain}\``,
    help: 'Such characters usually come from slides, web pages and word processors.',
    fixes: [{ title: 'Replace with straight quotes', edits }],
  });
}

export const replaceAllPasted = (edits: TextEdit[]): Fix => ({
  title: 'Replace every pasted character in this file',
  edits,
});

export function unknownCharacter(span: Span, character: string): Diagnostic {
  const shown = /[\p{C}\p{Z}]/u.test(character) || character === '`' ? '' : `\`${character}\` `;
  return error('unknown-character', span, `The character ${shown}(${codePoint(character)}) has no meaning here.`, {
    label: 'not part of MiniZinc',
  });
}

export const nameNeedsQuotes = (span: Span, name: string): Diagnostic =>
  error('name-needs-quotes', span, `The name \`${name}\` needs quotes.`, {
    label: 'not a plain name',
    help: 'A plain name starts with a letter, and has only the letters A to Z, digits and `_`.',
    fixes: [replace(`Write \`'${name}'\``, span, `'${name}'`)],
  });

export const foreignSpelling = (span: Span, written: string, wanted: string): Diagnostic =>
  error('foreign-spelling', span, `MiniZinc writes \`${wanted}\`, not \`${written}\`.`, {
    label: `write \`${wanted}\``,
    fixes: [
      replace(`Replace with \`${wanted}\``, span, wanted === 'not' ? 'not ' : wanted === 'div' ? ' div ' : wanted),
    ],
  });

export const percentSign = (span: Span): Diagnostic =>
  error('foreign-spelling', span, 'In MiniZinc `%` starts a comment. The remainder is written `mod`.', {
    label: 'write `mod`',
    fixes: [replace('Replace with `mod`', span, ' mod ')],
  });

export const ambiguousArrow = (span: Span): Diagnostic =>
  error('foreign-spelling', span, 'MiniZinc writes `->` for "implies" and `>=` for "at least", not `=>`.', {
    label: 'write `->` or `>=`',
    fixes: ['->', '>='].map((wanted) => replace(`Replace with \`${wanted}\``, span, wanted)),
  });

export const unclosedComment = (span: Span, empty: boolean): Diagnostic =>
  error('unclosed-comment', span, 'This comment is never closed.', {
    label: 'it starts here',
    help: empty ? 'MiniZinc reads `/**` as the start of a documentation comment. Write `/* */`.' : 'End it with `*/`.',
  });

export const unclosedString = (span: Span): Diagnostic =>
  error('unclosed-string', span, 'This string is not closed on its line.', {
    label: 'needs a closing `"`',
    help: 'For a line break inside a string, write `\\n`. Join strings with `++`.',
  });

export const unclosedName = (span: Span): Diagnostic =>
  error('unclosed-name', span, 'This quoted name is empty, or is not closed on its line.', {
    help: "Single quotes make a name, as in `'my name'`. A string takes double quotes.",
  });

export const unknownEscape = (span: Span, written: string, known: string): Diagnostic =>
  error('unknown-escape', span, `A string cannot hold the escape \`${written}\`.`, {
    label: 'unknown escape',
    help: `The escapes are ${known}.`,
    fixes: [replace('Make it a plain backslash', before(span), '\\')],
  });

export const numberTooLarge = (span: Span, type: 'integer' | 'float'): Diagnostic =>
  error('number-too-large', span, `This number is too large for ${type === 'float' ? 'a float' : 'an integer'}.`, {
    help: type === 'float' ? 'Floats reach about 1.8e308.' : 'Integers reach 9223372036854775807.',
  });

// Grammar

export const expected = (span: Span, wanted: string, found: string, help?: string): Diagnostic =>
  error('unexpected-token', span, `Expected ${wanted}, but found ${found}.`, {
    label: `expected ${wanted}`,
    ...(help && { help }),
  });

export const missingToken = (previous: Span, token: string, place: string, help?: string): Diagnostic =>
  error(token === ';' ? 'missing-semicolon' : 'missing-token', previous, `A \`${token}\` is missing ${place}.`, {
    label: `add \`${token}\` after this`,
    ...(help && { help }),
    fixes: [replace(`Insert \`${token}\``, after(previous), /^\w/.test(token) ? ` ${token}` : token)],
  });

export const misspeltKeyword = (span: Span, written: string, keyword: string): Diagnostic =>
  error('misspelt-keyword', span, `\`${written}\` stands where the keyword \`${keyword}\` should.`, {
    label: `write \`${keyword}\``,
    fixes: [replace(`Change to \`${keyword}\``, span, keyword)],
  });

/** A token is missing before its neighbour if it `leads`, and otherwise after it. */
export function leftOut(neighbour: Span, token: string, leads: boolean): Diagnostic {
  const side = leads ? 'before' : 'after';
  const spaced = /^[\w=|+-]/.test(token) || token === '::';
  const text = !spaced ? token : leads ? `${token} ` : ` ${token} `;
  const code = token === ';' ? 'missing-semicolon' : 'missing-token';
  return error(code, neighbour, `${/^\w/.test(token) ? 'The word' : 'A'} \`${token}\` is missing ${side} this.`, {
    label: `add \`${token}\` ${side} this`,
    fixes: [replace(`Insert \`${token}\``, leads ? before(neighbour) : after(neighbour), text)],
  });
}

export const missingOperator = (left: Span, right: Span, example: string): Diagnostic =>
  error('missing-token', { ...left, end: right.end }, 'An operator is missing between these two.', {
    label: `such as \`${example}\``,
    fixes: [replace(`Insert \`${example}\``, after(left), ` ${example} `)],
  });

export function unclosed(span: Span, found: string, opener: Span, pair: [string, string], last: Span): Diagnostic {
  const [open, close] = pair;
  return error('unclosed-bracket', span, `Expected \`${close}\` to close \`${open}\`, but found ${found}.`, {
    label: `expected \`${close}\``,
    related: [{ span: { file: opener.file, start: opener.start, end: opener.end }, label: `the \`${open}\` is here` }],
    fixes: [replace(`Insert \`${close}\``, after(last), /^\w/.test(close) ? ` ${close}` : close)],
  });
}

export const unopened = (span: Span, closer: string): Diagnostic =>
  error('unopened-bracket', span, `This \`${closer}\` closes nothing.`, {
    label: 'one too many',
    fixes: [replace(`Remove \`${closer}\``, span, '')],
  });

export const reservedWord = (span: Span, word: string): Diagnostic =>
  error('reserved-word', span, `\`${word}\` is a reserved word, so it cannot be a name.`, {
    label: 'reserved',
    help: `Choose another name, such as \`my_${word}\`.`,
  });

export const missingKeyword = (span: Span, keyword: 'constraint' | 'solve'): Diagnostic =>
  error('missing-keyword', span, `This item needs the word \`${keyword}\` in front.`, {
    label: keyword === 'solve' ? 'an objective on its own' : 'an expression on its own',
    help: keyword === 'solve' ? 'Write `solve minimize cost;`.' : 'A condition is stated as `constraint x > 0;`.',
    fixes: [replace(`Insert \`${keyword}\``, before(span), `${keyword} `)],
  });

export const chainedOperators = (span: Span, first: string, second: string): Diagnostic =>
  error('chained-operators', span, `\`${second}\` cannot follow \`${first}\` without brackets.`, {
    label: 'a second one in a row',
    help: 'For a value between two others, write `a < b /\\ b < c`. To compare a result, write `a = (b < c)`.',
  });

export const invalidGenerator = (span: Span): Diagnostic =>
  error('invalid-generator', span, 'This is not a generator.', {
    label: 'expected `name in set`',
    help: 'A call with two pairs of brackets is a loop, as in `forall(i, j in 1..n where i < j)(x[i] != x[j])`.',
  });

export const bodyNeedsBrackets = (span: Span, callee: string): Diagnostic =>
  error('body-needs-brackets', span, `The body of \`${callee}\` needs brackets of its own.`, {
    label: 'put this in brackets',
    help: `Write \`${callee}(i in 1..n)(…)\`.`,
    fixes: [
      {
        title: 'Put the body in brackets',
        edits: [
          { span: before(span), text: '(' },
          { span: after(span), text: ')' },
        ],
      },
    ],
  });

export const misplacedWhere = (span: Span): Diagnostic =>
  error('misplaced-where', span, 'A `where` filter belongs after a generator.', {
    label: 'this filters nothing',
    help: 'Write `sum(i in 1..n where i != 3)(x[i])`, with the body in a second pair of brackets.',
  });

export const qualifiedArray = (span: Span, qualifier: string): Diagnostic =>
  error('qualified-array', span, `\`${qualifier}\` belongs on an array's elements, not on the array.`, {
    label: 'move this after `of`',
    help: `Write \`array[1..n] of ${qualifier} int\`.`,
  });

// The extensions

export const misspeltWord = (span: Span, wanted: string): Diagnostic =>
  error('foreign-spelling', span, `This declaration starts with the word \`${wanted}\`.`, {
    label: `write \`${wanted}\``,
    fixes: [replace(`Replace with \`${wanted}\``, span, wanted)],
  });

export const typedOperator = (span: Span, type: string, operator: string): Diagnostic =>
  error('foreign-spelling', span, `An operator takes no type in front: remove \`${type}:\`.`, {
    label: 'remove this',
    help: `The types of the operands choose the definition of \`${operator}\`.`,
    fixes: [replace(`Remove \`${type}:\``, span, '')],
  });

export const emptyFields = (span: Span, name: string): Diagnostic =>
  error('empty-fields', span, `A constructor without fields is written \`${name}\`, with no brackets.`, {
    label: 'remove these',
    fixes: [replace('Remove the brackets', span, '')],
  });

export const fieldNameFirst = (name: Span & { text: string }, type: Span): Diagnostic =>
  error('named-field', { ...type, start: name.start }, "A field's type comes before its name.", {
    help: 'Write it as in any declaration: `leaf(int: value)`.',
    fixes: [
      {
        title: 'Put the type first',
        edits: [
          { span: { file: name.file, start: name.start, end: type.start }, text: '' },
          { span: { file: name.file, start: type.end, end: type.end }, text: `: ${name.text}` },
        ],
      },
    ],
  });

export const unionExtra = (
  span: Span,
  what: 'carry annotations' | 'be written like this' | 'be joined with `++`',
): Diagnostic =>
  error('invalid-union', span, `A union type cannot ${what}.`, {
    help: 'List all its constructors in one pair of braces: `enum tree = { leaf(int), node(tree, tree) }`.',
  });

export const invalidBase = (span: Span): Diagnostic =>
  error('invalid-base', span, 'This cannot be the base of an extended type.', {
    label: 'not a base',
    help: 'The base is `int`, `bool`, `float`, a range, a set of integers, an enum or another extended type, with no `var` or `opt`.',
  });

export const wrongArrow = (span: Span, written: string, wanted: string): Diagnostic =>
  error('wrong-arrow', span, `A branch of \`case\` takes \`=>\` or \`-->\`, not \`${written}\`.`, {
    label: `write \`${wanted}\``,
    help: 'With `=>` the first branch that matches gives the value. With `-->` every Boolean branch that matches must hold.',
    fixes: [replace(`Replace with \`${wanted}\``, span, wanted)],
  });
