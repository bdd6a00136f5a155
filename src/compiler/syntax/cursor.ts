/**
 * The parser's place in the tokens, and its way with errors. Parsing never stops at an error: it puts a `missing`
 * node in the tree and goes on. Only an item's first error is reported, as later ones mostly follow from it.
 */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import * as report from '../diagnostics/syntax.ts';
import type { SourceFile, Span } from '../source.ts';
import type { Token } from './lexer.ts';
import { MAX_NESTING } from './limits.ts';
import { isKeyword } from './names.ts';
import type { Expr, Missing, Name } from './tree.ts';

/** Reserved words that may name a union type or a constructor. */
const NAME_KINDS = new Set(['name', 'list', 'div', 'mod']);

const EXPRESSION_STARTS = new Set([
  ...NAME_KINDS,
  ...'int-literal float-literal string-literal string-start true false infinity <> _'.split(' '),
  ...'( [ [| { if let case not + - .. ..< <.. <..<'.split(' '),
]);

export const ITEM_KEYWORDS: ReadonlySet<string> = new Set(
  'include constraint solve output predicate test function annotation enum type'.split(' '),
);

export const OPENERS: ReadonlySet<string> = new Set(['(', '[', '[|', '{', 'if', 'string-start']);
export const CLOSERS: ReadonlySet<string> = new Set([')', ']', '|]', '}', 'endif', 'string-end']);

/** What people bring from other languages, where an operator should stand. */
const FOREIGN_OPERATORS = new Map([
  ['and', '/\\'],
  ['or', '\\/'],
  ['implies', '->'],
  ['<>', '!='],
  ['elif', 'elseif'],
  ['elsif', 'elseif'],
]);

/** How far to look for a closing bracket after an error. */
const RECOVERY_WINDOW = 500;

/** What stands before a name that is being declared. */
const DECLARERS = new Set([':', '{', '[', 'predicate', 'test', 'annotation']);

export class Cursor {
  readonly file: string;
  readonly text: string;
  readonly tokens: Token[];
  readonly diagnostics: Diagnostic[] = [];
  index = 0;
  token: Token;
  /** True from an error to the end of its item. */
  failed = false;
  /** The index of the token at which an error was first noted. */
  firstFault: number | undefined;
  depth = 0;
  /** Set while a type is read. It reads an argument there that is itself a type, and no expression. */
  typeArgument?: (cursor: Cursor) => Expr | undefined;
  /** How many `case` expressions are open. Only inside one does `endcase` end an expression. */
  openCases = 0;
  private declaresEndcase?: boolean;

  constructor({ name, text }: SourceFile, tokens: Token[]) {
    this.file = name;
    this.text = text;
    this.tokens = tokens;
    this.token = tokens[0];
  }

  get previous(): Token {
    return this.tokens[Math.max(0, this.index - 1)];
  }

  peek(ahead = 1): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  moveTo(index: number): void {
    this.index = Math.min(index, this.tokens.length - 1);
    this.token = this.tokens[this.index];
  }

  next(): Token {
    const { token } = this;
    this.moveTo(this.index + 1);
    return token;
  }

  at(kind: string): boolean {
    return this.token.kind === kind;
  }

  /** Tests for a word of the extensions, which is an ordinary name elsewhere, and always in quotes. */
  atWord(word: string, token = this.token): boolean {
    return token.kind === 'name' && token.text === word && token.end - token.start === word.length;
  }

  atName(token = this.token): boolean {
    return NAME_KINDS.has(token.kind);
  }

  atExpression(): boolean {
    return EXPRESSION_STARTS.has(this.token.kind) && !(this.openCases > 0 && this.atEndOfCase());
  }

  /** In a file that declares `endcase`, it is that name wherever an operand must come. */
  private atEndOfCase(): boolean {
    if (!this.atWord('endcase')) return false;
    this.declaresEndcase ??= this.tokens.some(
      (token, at) => this.atWord('endcase', token) && DECLARERS.has(this.tokens[at - 1]?.kind),
    );
    return !this.declaresEndcase || this.previous.kind.includes('..');
  }

  atLineStart(index = this.index): boolean {
    return index === 0 || /[\n\r]/.test(this.text.slice(this.tokens[index - 1].end, this.tokens[index].start));
  }

  accept(kind: string): boolean {
    if (this.token.kind !== kind) return false;
    this.next();
    return true;
  }

  /** From the start of `first` to the last token read. */
  from(first: Span): Span {
    const { end } = this.previous;
    return { file: this.file, start: Math.min(first.start, end), end };
  }

  /** An empty place where something should have stood. */
  gap(): Span {
    const at = this.index === 0 ? this.token.start : this.previous.end;
    return { file: this.file, start: at, end: at };
  }

  missing(): Missing {
    return { kind: 'missing', ...this.gap() };
  }

  /** Counts a level of nesting. Too many end the item just as a full stack would. */
  enter(): void {
    if (++this.depth > MAX_NESTING) throw new RangeError('nesting');
  }

  /** Reports an error after which the rest of the item still makes sense. */
  note(diagnostic: Diagnostic): void {
    this.firstFault ??= this.index;
    // The lexer has already explained an invalid token.
    if (!this.failed && !this.at('invalid')) this.diagnostics.push(diagnostic);
  }

  fail(diagnostic: Diagnostic): void {
    this.note(diagnostic);
    this.failed = true;
  }

  private get found(): string {
    const { kind, start, end } = this.token;
    if (kind === 'end') return 'the end of the file';
    if (kind === 'string-literal' || kind === 'string-start') return 'a string';
    if (kind === 'string-middle' || kind === 'string-end') return '`)`';
    return `\`${this.text.slice(start, Math.min(end, start + 40)).replaceAll('`', '')}\``;
  }

  /** The next token, unless the fault more likely lies at the end of the line before it. */
  private get culprit(): Span {
    const left = this.at('end') || (this.atLineStart() && (ITEM_KEYWORDS.has(this.token.kind) || this.at('var')));
    return left ? this.previous : this.token;
  }

  /** Where a sign is missing between two lines, it more likely ended the first. */
  private get culpritOfGap(): Span {
    const startsLine = this.atLineStart() && this.previous.kind !== ';';
    return startsLine && (this.atExpression() || /^\w/.test(this.token.kind)) ? this.previous : this.culprit;
  }

  expected(wanted: string, help?: string): void {
    this.fail(this.foreignOperator() ?? report.expected(this.culpritOfGap, wanted, this.found, help));
  }

  foreignOperator(): Diagnostic | undefined {
    const { token } = this;
    const following = this.peek();
    if (token.kind === '|' && following.kind === '|' && following.start === token.end) {
      return report.foreignSpelling({ ...token, end: following.end }, '||', '\\/');
    }
    if (token.kind === '=>' && EXPRESSION_STARTS.has(following.kind)) return report.ambiguousArrow(token);
    const wanted = token.kind.startsWith('string') ? undefined : FOREIGN_OPERATORS.get(token.text.toLowerCase());
    return wanted && EXPRESSION_STARTS.has(following.kind)
      ? report.foreignSpelling(token, token.text, wanted)
      : undefined;
  }

  expect(kind: string, help?: string): boolean {
    if (this.accept(kind)) return true;
    this.expected(`\`${kind}\``, help);
    return false;
  }

  /** Reads the bracket that matches `opener`, skipping ahead to it after an error. */
  close(opener: Token, closer: string): void {
    if (this.accept(closer)) return;
    const found = this.findCloser(closer);
    const written = closer === 'string-end' ? ')' : closer;
    if (found === undefined) this.unclosed(opener, written);
    else {
      this.expected(`\`${written}\``);
      this.moveTo(found + 1);
    }
  }

  unclosed(opener: Token, closer: string): void {
    const open = opener.kind.startsWith('string') ? '\\(' : opener.kind;
    this.fail(
      this.foreignOperator() ?? report.unclosed(this.culpritOfGap, this.found, opener, [open, closer], this.previous),
    );
  }

  private findCloser(closer: string): number | undefined {
    let depth = 0;
    for (let ahead = 0; ahead < RECOVERY_WINDOW; ahead++) {
      const { kind } = this.peek(ahead);
      if (kind === 'end' || (depth === 0 && (kind === ';' || ITEM_KEYWORDS.has(kind)))) break;
      if (OPENERS.has(kind)) depth++;
      else if (CLOSERS.has(kind) && depth-- === 0) return kind === closer ? this.index + ahead : undefined;
    }
    return undefined;
  }

  /** Steps over the comma between two elements of a list. False at the list's end. */
  more(closer: string): boolean {
    if (this.accept(',')) return !this.at(closer);
    if (this.failed || !this.atExpression() || this.foreignOperator() || this.findCloser(closer) === undefined)
      return false;
    this.fail(report.missingToken(this.previous, ',', 'between these two', 'Or is an operator missing?'));
    return true;
  }

  /** Reads the rest of a bracketed list whose opener has been read. A last comma is allowed. */
  list<T>(closer: string, element: (cursor: Cursor) => T): T[] {
    const opener = this.previous;
    const elements: T[] = [];
    if (!this.at(closer)) {
      do elements.push(element(this));
      while (this.more(closer));
    }
    this.close(opener, closer);
    return elements;
  }

  /** Reads any token as a name. */
  take(): Name {
    const { text, file, start, end } = this.next();
    return { text, file, start, end };
  }

  /** Reads a name. After an error its text is empty. */
  name(wanted = 'a name'): Name {
    if (this.atName()) return this.take();
    if (isKeyword(this.token.kind) && !this.atLineStart()) {
      this.fail(report.reservedWord(this.token, this.token.kind));
      return this.take();
    }
    this.expected(wanted);
    return { text: '', ...this.gap() };
  }
}
