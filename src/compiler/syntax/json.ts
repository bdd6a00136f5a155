/**
 * JSON data with the place of every value. It allows `%` comments and a last comma. What else MiniZinc lets pass is
 * read as MiniZinc reads it, with a warning.
 */
import { place, type Problem, problems } from '../diagnostics/catalogue.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import * as report from '../diagnostics/syntax.ts';
import type { SourceFile, Span } from '../source.ts';
import { CURLY_DOUBLE_QUOTES, lookalikeOf } from './characters.ts';
import { isStackOverflow, MAX_NESTING, MAX_SOURCE_LENGTH } from './limits.ts';
import type { Name } from './tree.ts';

export type JsonNode = Span &
  (
    | { kind: 'null' }
    | { kind: 'bool'; value: boolean }
    | { kind: 'number'; text: string }
    | { kind: 'string'; value: string }
    | { kind: 'array'; elements: JsonNode[] }
    | { kind: 'object'; entries: { key: Name; value: JsonNode }[] }
  );

const SPACE = /[ \t\r\n]+|%[^\r\n]*/y;
const NUMBER = /-?\d+(?:\.\d*)?(?:[eE][+-]?\d+)?/y;
const WORD = /\w+/y;
const NEXT_VALUE = /[-\d[{]|true|false|null|"(?![^"\n]*"\s*:)/y;
const PLAIN_TEXT = /[^"\\\r\n]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const ESCAPES = '`\\"`, `\\\\`, `\\/`, `\\b`, `\\f`, `\\n`, `\\r`, `\\t` and `\\u0041`';

/** Carries the first error out of the reader. */
class Refusal extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
}

class Reader {
  private readonly file: string;
  private readonly text: string;
  private at: number;
  /** One for each kind of liberty that the file takes. */
  readonly warnings = new Map<string, Diagnostic>();
  /** The first string that runs over a line. If the file then makes no sense, it lacks its closing quote. */
  runaway?: Span;

  constructor({ name, text }: SourceFile) {
    this.file = name;
    this.text = text;
    this.at = text.startsWith('\ufeff') ? 1 : 0;
  }

  document(): JsonNode {
    const value = this.value(1);
    if (this.peek() !== undefined) throw this.unexpected('the end of the file');
    return value;
  }

  private span(start: number, end = this.at): Span {
    return { file: this.file, start, end };
  }

  private tolerate(span: Span, problem: Problem): void {
    if (!this.warnings.has(problem.message)) this.warnings.set(problem.message, place(span, problem));
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private peek(): string | undefined {
    while (this.take(SPACE));
    return this.text[this.at];
  }

  private accept(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.at++;
    return found;
  }

  private unexpected(wanted: string, help?: string): Refusal {
    const { at, text } = this;
    if (at >= text.length) return new Refusal(report.expected(this.span(at), wanted, 'the end of the file', help));
    const found = this.take(WORD) ?? String.fromCodePoint(text.codePointAt(at)!);
    const span = this.span(at, at + found.length);
    if (CURLY_DOUBLE_QUOTES.includes(found)) {
      const close = at + 1 + text.slice(at + 1).search(new RegExp(`["\\r\\n${CURLY_DOUBLE_QUOTES}]|$`));
      const closer = /\S/.test(text[close] ?? '') ? this.span(close, close + 1) : undefined;
      return new Refusal(report.curlyQuotes(span, closer, found, '"'));
    }
    const lookalike = lookalikeOf(found);
    if (lookalike) return new Refusal(report.pastedCharacter(span, found, lookalike.name, lookalike.plain));
    return new Refusal(report.expected(span, wanted, `\`${found.slice(0, 40)}\``, help));
  }

  private value(depth: number): JsonNode {
    const character = this.peek();
    const start = this.at;
    if (depth > MAX_NESTING * 2) throw new Refusal(report.nestingTooDeep(this.span(start), MAX_NESTING * 2));
    if (character === '"') return { kind: 'string', value: this.string(), ...this.span(start) };
    if (this.accept('[')) {
      const elements: JsonNode[] = [];
      while (this.moreElements(elements.at(-1))) elements.push(this.value(depth + 1));
      return { kind: 'array', elements, ...this.span(start) };
    }
    if (this.accept('{')) {
      const entries: { key: Name; value: JsonNode }[] = [];
      while (this.moreEntries(entries.length)) entries.push({ key: this.key(), value: this.value(depth + 1) });
      return { kind: 'object', entries, ...this.span(start) };
    }
    const text = this.take(NUMBER);
    if (text) return { kind: 'number', text, ...this.span(start) };
    const word = this.take(WORD);
    if (word === 'null') return { kind: 'null', ...this.span(start) };
    if (word === 'true' || word === 'false') return { kind: 'bool', value: word === 'true', ...this.span(start) };
    this.at = start;
    throw this.unexpected('a JSON value', word && `In JSON a name is a string: \`"${word.slice(0, 40)}"\`.`);
  }

  private moreElements(previous: JsonNode | undefined): boolean {
    const separated = !previous || this.accept(',');
    while (this.accept(',')) this.tolerate(this.span(this.at - 1), problems.looseJson('spare-comma'));
    if (this.accept(']')) return false;
    if (separated) return true;
    // A string with a colon after it is the next name, so it is the bracket that is missing.
    NEXT_VALUE.lastIndex = this.at;
    if (!NEXT_VALUE.test(this.text)) throw this.unexpected('`,` or `]`');
    this.tolerate(this.span(previous.end - 1, previous.end), problems.looseJson('missing-comma'));
    return true;
  }

  private moreEntries(read: number): boolean {
    if (this.accept('}')) return false;
    if (read > 0 && !this.accept(',')) throw this.unexpected('`,` or `}`');
    return !this.accept('}');
  }

  private key(): Name {
    if (this.peek() !== '"') throw this.unexpected('a name in double quotes');
    const start = this.at;
    const key = { text: this.string(), ...this.span(start) };
    if (!this.accept(':')) throw this.unexpected('`:`');
    return key;
  }

  private string(): string {
    const start = this.at++;
    let value = this.take(PLAIN_TEXT)!;
    while (this.text[this.at] !== '"') {
      if (this.at >= this.text.length) throw new Refusal(report.unclosedString(this.span(start)));
      if (this.text[this.at] === '\\') value += this.escape();
      else {
        this.runaway ??= this.span(start);
        this.tolerate(this.span(start), problems.looseJson('line-break'));
        value += this.text[this.at++];
      }
      value += this.take(PLAIN_TEXT)!;
    }
    this.at++;
    return value;
  }

  private escape(): string {
    const { at, text } = this;
    const escape = this.take(ESCAPE);
    if (escape) return JSON.parse(`"${escape}"`) as string;
    if (text[at + 1] === 'u') throw new Refusal(report.unknownEscape(this.span(at, at + 1), '\\u', ESCAPES));
    this.tolerate(this.span(at, at + 1), problems.looseJson('backslash'));
    return text[this.at++];
  }
}

/** Stops at the first error, and then gives no value. A term spends two levels of JSON on each of its own. */
export function parseJson(source: SourceFile): { value?: JsonNode; diagnostics: Diagnostic[] } {
  const start = { file: source.name, start: 0, end: 0 };
  if (source.text.length > MAX_SOURCE_LENGTH) {
    return { diagnostics: [report.sourceTooLarge(start, source.text.length, MAX_SOURCE_LENGTH)] };
  }
  const reader = new Reader(source);
  try {
    return { value: reader.document(), diagnostics: [...reader.warnings.values()] };
  } catch (error) {
    if (error instanceof Refusal) {
      return { diagnostics: [reader.runaway ? report.unclosedString(reader.runaway) : error.diagnostic] };
    }
    if (!isStackOverflow(error)) throw error;
    return { diagnostics: [report.nestingTooDeep(start, MAX_NESTING * 2)] };
  }
}
