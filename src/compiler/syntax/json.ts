/** JSON data with the place of every value. Like MiniZinc, it allows `%` comments and a last comma. */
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
const NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /\w+/y;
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
      while (this.more(']', elements.length)) elements.push(this.value(depth + 1));
      return { kind: 'array', elements, ...this.span(start) };
    }
    if (this.accept('{')) {
      const entries: { key: Name; value: JsonNode }[] = [];
      while (this.more('}', entries.length)) entries.push({ key: this.key(), value: this.value(depth + 1) });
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

  private more(closer: string, read: number): boolean {
    if (this.accept(closer)) return false;
    if (read > 0 && !this.accept(',')) throw this.unexpected(`\`,\` or \`${closer}\``);
    return !this.accept(closer);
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
    while (this.text[this.at] === '\\') {
      const escape = this.take(ESCAPE);
      const { at } = this;
      if (!escape) throw new Refusal(report.unknownEscape(this.span(at, at + 1), this.text.slice(at, at + 2), ESCAPES));
      value += JSON.parse(`"${escape}"`) + this.take(PLAIN_TEXT)!;
    }
    if (this.text[this.at] !== '"') throw new Refusal(report.unclosedString(this.span(start)));
    this.at++;
    return value;
  }
}

/** Stops at the first error, and then gives no value. A term spends two levels of JSON on each of its own. */
export function parseJson(source: SourceFile): { value?: JsonNode; diagnostics: Diagnostic[] } {
  const start = { file: source.name, start: 0, end: 0 };
  if (source.text.length > MAX_SOURCE_LENGTH) {
    return { diagnostics: [report.sourceTooLarge(start, source.text.length, MAX_SOURCE_LENGTH)] };
  }
  try {
    return { value: new Reader(source).document(), diagnostics: [] };
  } catch (error) {
    if (error instanceof Refusal) return { diagnostics: [error.diagnostic] };
    if (!isStackOverflow(error)) throw error;
    return { diagnostics: [report.nestingTooDeep(start, MAX_NESTING * 2)] };
  }
}
