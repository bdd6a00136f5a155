/** Text to tokens. After an error the lexer yields the token that was most likely meant, so that parsing goes on. */
import type { Diagnostic, TextEdit } from '../diagnostics/diagnostic.ts';
import * as report from '../diagnostics/syntax.ts';
import type { SourceFile, Span } from '../source.ts';
import { CURLY_DOUBLE_QUOTES, CURLY_SINGLE_QUOTES, lookalikeOf, UNICODE_TOKENS } from './characters.ts';
import { MAX_ERRORS } from './limits.ts';
import { isKeyword } from './names.ts';

export interface Token extends Span {
  /**
   * A keyword or symbol in its ASCII spelling, or one of `name`, `generic`, `backquoted`, `int-literal`,
   * `float-literal`, `string-literal`, `string-start`, `string-middle`, `string-end`, `invalid` and `end`.
   */
  kind: string;
  /** A name without its quotes, a string's value, a number as written; otherwise the kind. */
  text: string;
}

export interface Lexed {
  /** Ends with an `end` token. */
  tokens: Token[];
  comments: Span[];
  /** Documentation comments, by the start of the token that follows. */
  docs: Map<number, string>;
  identifiers: Set<string>;
  diagnostics: Diagnostic[];
}

const SYMBOLS = String.raw`<..< ~div --> <-> ..< <.. ~!= ^-1 -> <- \/ /\ <= >= == != => .. :: ++ <> [| |] ~+ ~- ~* ~/ ~=
  ( ) [ ] { } , ; : | < > = + - * / ^ . _ @`.split(/\s+/);

/** Longest first, by their first character's code. */
const SYMBOLS_BY_START: string[][] = Array.from({ length: 128 }, (_, code) =>
  SYMBOLS.filter((symbol) => symbol.charCodeAt(0) === code),
);

const FOREIGN = [
  ['&&', '/\\'],
  ['&', '/\\'],
  ['!', 'not'],
];

const FLOAT =
  /0[xX](?:[\da-fA-F]*\.[\da-fA-F]+|[\da-fA-F]+\.?)[pP][+-]?\d+|\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/y;
const INTEGER = /0[xX][\da-fA-F]+|0o[0-7]+|\d+/y;
const DIGITS = /\d+/y;
const GENERIC = /\$\$?[A-Za-z]\w*/y;
const BACKQUOTED = /`[A-Za-z]\w*`/y;
const QUOTED_NAME = /'[^'\n\r]+'/y;
const FOREIGN_NAME = /[\p{L}_][\p{L}\p{M}\d_]*/uy;
const REST_OF_LINE = /[^\n\r]*/y;
const NEAR_ON_LINE = /[^\n\r]{0,500}/y;
const ESCAPE = /\\(?:[nt\\"']|x[\da-fA-F]{1,2}|[0-7]{1,3})/y;
const ESCAPES = '`\\n`, `\\t`, `\\\\`, `\\"`, `\\\'`, `\\x41` and `\\101`; `\\(x)` inserts a value';

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => (code >= 97 && code <= 122) || (code >= 65 && code <= 90);

export function numberValue(text: string): number {
  const hexadecimal = /^0[xX](\w*)\.?(\w*)[pP](.*)$/.exec(text);
  if (!hexadecimal) return Number(text);
  const [, whole, fraction, exponent] = hexadecimal;
  return parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
}

function unescape(escape: string): string {
  const letter = escape[1];
  if (letter === 'x') return String.fromCharCode(parseInt(escape.slice(2), 16));
  if (isDigit(letter.charCodeAt(0))) return String.fromCharCode(parseInt(escape.slice(1), 8));
  return letter === 'n' ? '\n' : letter === 't' ? '\t' : letter;
}

class Lexer {
  readonly result: Lexed = { tokens: [], comments: [], docs: new Map(), identifiers: new Set(), diagnostics: [] };
  private readonly file: string;
  private readonly text: string;
  private at = 0;
  /** Errors other than pasted characters. Too many mean that this is no MiniZinc, and end the reading. */
  private faults = 0;
  /** What would mend every pasted character. */
  private readonly repairs: TextEdit[] = [];
  private doc: string | undefined;
  /** For each open `\(`, how many ordinary brackets are open inside it. */
  private readonly interpolations: number[] = [];

  constructor({ name, text }: SourceFile) {
    this.file = name;
    this.text = text;
  }

  run(): Lexed {
    const { text } = this;
    if (text.charCodeAt(0) === 0xfeff) this.at = 1;
    while (this.at < text.length && this.faults <= MAX_ERRORS) {
      const code = text.charCodeAt(this.at);
      if (code === 32 || code === 10 || code === 13 || code === 9 || code === 12) this.at++;
      else if (isLetter(code) || (code === 95 && isLetter(text.charCodeAt(this.at + 1)))) this.word();
      else if (isDigit(code)) this.number();
      else if (code < 128) this.punctuation(text[this.at]);
      else this.unusual();
    }
    this.push('end', 0);
    const pasted = this.result.diagnostics.filter(({ code }) => code === 'pasted-character');
    const all = report.replaceAllPasted(this.repairs);
    if (pasted.length > 1) for (const { fixes } of pasted) fixes!.push(all);
    return this.result;
  }

  private span(length: number, start = this.at): Span {
    return { file: this.file, start, end: start + length };
  }

  private match(pattern: RegExp, at = this.at): string | undefined {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? this.text.slice(at, pattern.lastIndex) : undefined;
  }

  private report(diagnostic: Diagnostic): void {
    if (diagnostic.code === 'pasted-character') this.repairs.push(...diagnostic.fixes![0].edits);
    else this.faults++;
    if (this.result.diagnostics.length <= MAX_ERRORS) this.result.diagnostics.push(diagnostic);
  }

  private push(kind: string, length: number, text = kind): void {
    if (this.doc !== undefined) this.result.docs.set(this.at, this.doc);
    this.doc = undefined;
    if (kind === 'name' || kind === 'backquoted') this.result.identifiers.add(text);
    this.result.tokens.push({ kind, text, file: this.file, start: this.at, end: this.at + length });
    this.at += length;
  }

  private get afterDot(): boolean {
    const previous = this.result.tokens.at(-1);
    return previous?.kind === '.' && !/[\n\r]/.test(this.text.slice(previous.end, this.at));
  }

  private word(): void {
    let end = this.at + 1;
    let code = this.text.charCodeAt(end);
    while (isLetter(code) || isDigit(code) || code === 95) code = this.text.charCodeAt(++end);
    if (code > 127 && !lookalikeOf(this.text[end]) && this.foreignName(end - this.at)) return;
    const word = this.text.slice(this.at, end);
    this.push(isKeyword(word) && !this.afterDot ? word : 'name', word.length, word);
  }

  private foreignName(longerThan: number): boolean {
    const name = this.match(FOREIGN_NAME);
    if (!name || name.length <= longerThan) return false;
    this.report(report.nameNeedsQuotes(this.span(name.length), name));
    this.push('name', name.length, name);
    return true;
  }

  private number(): void {
    // In `t.1.2` the digits are two fields, not a float.
    const field = this.afterDot;
    const float = field ? undefined : this.match(FLOAT);
    const text = float ?? this.match(field ? DIGITS : INTEGER)!;
    if (float && !Number.isFinite(numberValue(text)))
      this.report(report.numberTooLarge(this.span(text.length), 'float'));
    if (!float && text.length > 17) {
      const limit = 2n ** 63n - (this.result.tokens.at(-1)?.kind === '-' ? 0n : 1n);
      if (Number(text) > 1e19 || BigInt(text) > limit)
        this.report(report.numberTooLarge(this.span(text.length), 'integer'));
    }
    this.push(float ? 'float-literal' : 'int-literal', text.length, text);
  }

  private punctuation(character: string): void {
    const { text, at } = this;
    if (character === '%') return this.lineComment();
    if (character === '"') return this.string(true);
    if (character === "'") return this.quotedName();
    if (character === '/' && text[at + 1] === '*') return this.blockComment();
    if (character === '/' && this.atFloorDivision()) {
      this.report(report.foreignSpelling(this.span(2), '//', 'div'));
      return this.push('div', 2);
    }
    if (character === '#' || (character === '/' && text[at + 1] === '/' && text[at + 2] !== '*')) {
      const written = character === '#' ? '#' : '//';
      this.report(report.foreignSpelling(this.span(written.length), written, '%'));
      return this.lineComment();
    }
    const open = this.interpolations.length - 1;
    if (open >= 0 && character === '(') this.interpolations[open]++;
    if (open >= 0 && character === ')' && this.interpolations[open]-- === 0) {
      this.interpolations.pop();
      return this.string(false);
    }
    for (const symbol of SYMBOLS_BY_START[character.charCodeAt(0)]) {
      if (text.startsWith(symbol, at)) return this.push(symbol === '==' ? '=' : symbol, symbol.length);
    }
    const generic = this.match(GENERIC);
    if (generic) return this.push('generic', generic.length, generic);
    const infix = this.match(BACKQUOTED);
    if (infix) return this.push('backquoted', infix.length, infix.slice(1, -1));
    const foreign = FOREIGN.find(([written]) => text.startsWith(written, at));
    if (!foreign) return this.unusual();
    this.report(report.foreignSpelling(this.span(foreign[0].length), foreign[0], foreign[1]));
    this.push(foreign[1], foreign[0].length);
  }

  /** As in `h = n // 2;`, which is no comment. */
  private atFloorDivision(): boolean {
    if (this.text[this.at + 1] !== '/') return false;
    const previous = this.result.tokens.at(-1);
    if (!previous || !['name', 'int-literal', ')', ']'].includes(previous.kind)) return false;
    return !/[\n\r]/.test(this.text.slice(previous.end, this.at)) && /;\s*$/.test(this.match(NEAR_ON_LINE)!);
  }

  private lineComment(): void {
    const { length } = this.match(REST_OF_LINE)!;
    this.result.comments.push(this.span(length));
    this.at += length;
  }

  private blockComment(): void {
    const { text, at } = this;
    // As in MiniZinc, the stars of an opening `/**` or `/***` cannot also close the comment.
    const opening = text.startsWith('/***', at) ? 4 : text.startsWith('/**', at) ? 3 : 2;
    const close = text.indexOf('*/', at + opening);
    if (close < 0) this.report(report.unclosedComment(this.span(opening), text[at + opening] === '/' && opening > 2));
    else if (opening === 3) this.doc = text.slice(at + opening, close).trim();
    this.at = close < 0 ? text.length : close + 2;
    this.result.comments.push(this.span(this.at - at, at));
  }

  private quotedName(): void {
    const quoted = this.match(QUOTED_NAME);
    if (quoted) return this.push('name', quoted.length, quoted === "'=='" ? '=' : quoted.slice(1, -1));
    const length = this.text[this.at + 1] === "'" ? 2 : 1;
    this.report(report.unclosedName(this.span(length)));
    this.push('invalid', length);
  }

  /** Reads from an opening quote, or from the `)` that ends an interpolation, to the next `"` or `\(`. */
  private string(first: boolean): void {
    const { text } = this;
    let value = '';
    let at = this.at + 1;
    for (; text[at] !== '"';) {
      const character = text[at];
      if (character === undefined || character === '\n' || character === '\r') return this.unclosedString(at);
      if (character !== '\\') {
        value += character;
        at++;
      } else if (text[at + 1] === '(') {
        this.interpolations.push(0);
        return this.push(first ? 'string-start' : 'string-middle', at + 2 - this.at, value);
      } else {
        const escape = this.match(ESCAPE, at);
        if (escape) value += unescape(escape);
        else this.report(report.unknownEscape(this.span(1, at), text.slice(at, at + 2).trim(), ESCAPES));
        at += escape?.length ?? 1;
      }
    }
    this.push(first ? 'string-literal' : 'string-end', at + 1 - this.at, value);
  }

  private unclosedString(lineEnd: number): void {
    const curly = this.text.slice(this.at, lineEnd).lastIndexOf('”');
    if (curly > 0) this.report(report.curlyQuotes(this.span(1, this.at + curly), undefined, '”', '"'));
    else this.report(report.unclosedString(this.span(lineEnd - this.at)));
    this.interpolations.length = 0;
    this.push('invalid', curly > 0 ? curly + 1 : lineEnd - this.at);
  }

  private unusual(): void {
    const character = String.fromCodePoint(this.text.codePointAt(this.at)!);
    const spelling = UNICODE_TOKENS.get(character);
    if (spelling) return this.push(spelling === 'forall' || spelling === 'exists' ? 'name' : spelling, 1, spelling);
    if (this.text.startsWith('⁻¹', this.at)) return this.push('^-1', 2);
    if (CURLY_DOUBLE_QUOTES.includes(character)) return this.curlyQuoted(CURLY_DOUBLE_QUOTES, '"', 'string-literal');
    if (CURLY_SINGLE_QUOTES.includes(character)) return this.curlyQuoted(CURLY_SINGLE_QUOTES, "'", 'name');
    const lookalike = lookalikeOf(character);
    if (lookalike) {
      // A run of pasted spaces, as in an indentation, is one error.
      const blank = lookalike.plain.trim() === '';
      let length = 1;
      while (blank && this.text[this.at + length] === character) length++;
      this.report(report.pastedCharacter(this.span(length), character, lookalike.name, lookalike.plain));
      if (blank) this.at += length;
      else this.push(lookalike.plain, 1);
    } else if (!this.foreignName(0)) {
      this.report(report.unknownCharacter(this.span(character.length), character));
      this.push('invalid', character.length);
    }
  }

  private curlyQuoted(quotes: string, plain: string, kind: string): void {
    const line = this.match(NEAR_ON_LINE)!;
    let close = 1;
    while (close < line.length && !(quotes + plain).includes(line[close]))
      close += line[close] === '\\' && plain === '"' ? 2 : 1;
    const closed = close < line.length;
    const closer = closed ? this.span(1, this.at + close) : undefined;
    this.report(report.curlyQuotes(this.span(1), closer, line[0], plain));
    if (closed) this.push(kind, close + 1, line.slice(1, close));
    else this.push('invalid', 1);
  }
}

export function lex(file: SourceFile): Lexed {
  return new Lexer(file).run();
}
