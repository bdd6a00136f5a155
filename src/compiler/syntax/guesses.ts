/**
 * Guesses at the slip behind a syntax error, which often lies before the place where the parser stops: a misspelt
 * keyword, or a token left out. Each guess is a change to one token after which the item parses.
 */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { distance } from '../diagnostics/spelling.ts';
import * as report from '../diagnostics/syntax.ts';
import type { SourceFile } from '../source.ts';
import { Cursor } from './cursor.ts';
import { lex, type Token } from './lexer.ts';
import { isKeyword, KEYWORDS } from './names.ts';
import { readItem } from './parse.ts';

export interface Guess {
  /** It has one fix. */
  diagnostic: Diagnostic;
  /** A `keyword` is nearly certain, unlike another `spelling`. `operator` knows that one is missing but not which, so its fix is only for trying. */
  kind: 'keyword' | 'spelling' | 'token' | 'operator';
}

const WORDS = [...KEYWORDS, 'endcase', 'extended', 'prdf'];
const SYNONYMS = new Map(
  Object.entries({
    end: 'endif endcase',
    fi: 'endif',
    esac: 'endcase',
    print: 'output',
    import: 'include',
    do: 'then',
  }),
);

/** What may be missing just where the parser stops, the likeliest first. */
const NEARBY = ') ] } , ; : = in of then else elseif endif endcase => --> | where . :: ++ ( [ {'.split(' ');
/** What may be missing anywhere before that. */
const BRACKETS = ') ] } endif endcase ( [ { if case let'.split(' ');
const ITEM_WORDS = 'constraint predicate function enum extended solve include output array set type'.split(' ');
const OPERATORS = ['/\\', '=', '+', '..', '++'];
/** Between two lines, these begin the second. All others end the first. */
const LEADING = new Set([...ITEM_WORDS, ...'if case let else elseif endcase | [ {'.split(' ')]);

const MAX_ITEM_TOKENS = 1000;
const MAX_LOOK_BACK = 120;
/** How many tokens all the guesses for one file may parse. */
const MAX_WORK = 400_000;

function keywordsLike(word: string): string[] {
  const lower = word.toLowerCase();
  const limit = word.length > 3 ? 2 : 1;
  const near = WORDS.filter((keyword) => keyword !== word && Math.abs(keyword.length - word.length) <= limit)
    .map((keyword) => ({ keyword, edits: distance(lower, keyword) }))
    .filter(({ edits }) => edits <= limit);
  const synonyms = SYNONYMS.get(lower)?.split(' ') ?? [];
  return [...synonyms, ...near.toSorted((a, b) => a.edits - b.edits).map(({ keyword }) => keyword)];
}

export class Guesser {
  private readonly source: SourceFile;
  private readonly tokens: Token[];
  /** For each faulty item, the index of its first token and of the token at which the parser first complained. */
  private readonly items: { first: number; stop: number | undefined; next: number; errors: Diagnostic[] }[] = [];
  private readonly counts = new Map<string, number>();
  private work = 0;

  constructor(source: SourceFile, maxItems: number) {
    this.source = source;
    this.tokens = lex(source).tokens;
    for (const { kind, text } of this.tokens)
      if (kind === 'name') this.counts.set(text, (this.counts.get(text) ?? 0) + 1);
    const cursor = new Cursor(source, this.tokens);
    while (!cursor.at('end') && this.items.length < maxItems) {
      const first = cursor.index;
      cursor.firstFault = undefined;
      readItem(cursor);
      const errors = cursor.diagnostics.splice(0);
      if (errors.length > 0) this.items.push({ first, stop: cursor.firstFault, next: cursor.index, errors });
    }
  }

  /** The guesses for an item's first error, the likeliest first. They are worked out as they are asked for. */
  *guessesFor(error: Diagnostic): Generator<Guess> {
    const item = this.items.find(({ errors }) => errors[0].span.start === error.span.start);
    if (item?.stop === undefined || item.next - item.first > MAX_ITEM_TOKENS) return;
    const { first, stop } = item;
    const end = Math.min(item.next + MAX_LOOK_BACK, this.tokens.length - 1);
    const tokens = [...this.tokens.slice(first, end), this.tokens.at(-1)!];
    const at = Math.min(stop - first, tokens.length - 1);
    const earlier = Array.from({ length: Math.min(at + 1, MAX_LOOK_BACK) }, (_, back) => at - back);
    // A `case` that lacks its end gives back its last `;`, so the word may lie just ahead.
    yield* this.keywords(tokens, at, at + 1 < tokens.length ? [...earlier, at + 1] : earlier);
    yield* this.remainder(tokens[at - 1]);
    const close = earlier.slice(0, 3);
    for (const place of close) {
      const takesOperator = this.inserts(tokens, at, place, '+') || this.inserts(tokens, at, place, '/\\');
      for (const word of NEARBY) {
        const isOperator = takesOperator && ['=', 'in', '++', '::'].includes(word);
        if (!isOperator && this.inserts(tokens, at, place, word)) yield this.insertion(tokens, place, word);
      }
      for (const word of takesOperator && place === at ? OPERATORS : [])
        if (this.inserts(tokens, at, place, word)) yield this.operator(tokens, place, word);
    }
    for (const word of ITEM_WORDS) if (this.inserts(tokens, at, 0, word)) yield this.insertion(tokens, 0, word);
    for (const place of earlier) {
      const words = close.includes(place) ? ['if', 'case', 'let'] : BRACKETS;
      for (const word of words) if (this.inserts(tokens, at, place, word)) yield this.insertion(tokens, place, word);
    }
  }

  inOneItem(a: Diagnostic, b: Diagnostic): boolean {
    const holds = (errors: Diagnostic[], { span }: Diagnostic): boolean =>
      errors.some((one) => one.span.start === span.start);
    return this.items.some(({ errors }) => holds(errors, a) && holds(errors, b));
  }

  /** A long word that the model has no other use for is taken for the keyword even if the item has a further error. */
  private *keywords(tokens: Token[], stop: number, places: number[]): Generator<Guess> {
    for (const place of places) {
      const token = tokens[place];
      const isWord = isKeyword(token.kind) || (token.kind === 'name' && token.end - token.start === token.text.length);
      const isStrange = token.kind === 'name' && token.text.length > 3 && (place === 0 || this.isUnique(token));
      for (const word of isWord ? keywordsLike(token.text) : []) {
        const reached = this.reach(tokens.with(place, this.token(word, token.start)), stop);
        if (reached === Infinity || (isStrange && reached > stop + 2))
          yield {
            kind: isStrange ? 'keyword' : 'spelling',
            diagnostic: report.misspeltKeyword(token, token.text, word),
          };
      }
    }
  }

  private isUnique(token: Token): boolean {
    return (this.counts.get(token.text) ?? 0) < 2;
  }

  /** In `x % 2 = 0;` the rest of the item has become a comment. */
  private *remainder(previous: Token | undefined): Generator<Guess> {
    const gap = previous && /^[ \t]*%/.exec(this.source.text.slice(previous.end, previous.end + 20));
    if (!gap) return;
    const span = { file: previous.file, start: previous.end, end: previous.end + gap[0].length };
    yield { kind: 'spelling', diagnostic: report.percentSign({ ...span, start: span.end - 1 }) };
  }

  private token(text: string, start: number): Token {
    const kind = /^\w/.test(text) && !isKeyword(text) ? 'name' : text;
    return { kind, text, file: this.source.name, start, end: start + text.length };
  }

  private inserts(tokens: Token[], stop: number, place: number, word: string): boolean {
    // Where any name would do, `endcase` would be taken for one.
    if (word === 'endcase' && this.inserts(tokens, stop, place, 'name')) return false;
    if (place === 0 && !LEADING.has(word) && word !== '(') return false;
    return this.reach(tokens.toSpliced(place, 0, this.token(word, tokens[place].start)), stop + 1) === Infinity;
  }

  /** The index of the token at which the parser complains, or `Infinity` if it ends the item that holds `stop`. */
  private reach(tokens: Token[], stop: number): number {
    if (this.work > MAX_WORK) return -1;
    const cursor = new Cursor(this.source, tokens);
    while (cursor.firstFault === undefined && cursor.index <= stop && !cursor.at('end')) readItem(cursor);
    this.work += cursor.index + 1;
    return cursor.firstFault ?? Infinity;
  }

  private insertion(tokens: Token[], place: number, word: string): Guess {
    const [before, after] = [tokens[place - 1] as Token | undefined, tokens[place]];
    const opens = word === '(' || word === '[';
    const attaches = opens && !!before && ['name', 'array', 'record', 'tuple', ')', ']'].includes(before.kind);
    const dangles = [';', ','].includes(after.kind) && /[\n\r]/.test(this.text(before?.end, after.start));
    const leads = !before || (after.kind !== 'end' && (dangles || (opens ? !attaches : LEADING.has(word))));
    return { kind: 'token', diagnostic: report.leftOut(leads ? after : before, word, leads) };
  }

  private operator(tokens: Token[], place: number, word: string): Guess {
    return { kind: 'operator', diagnostic: report.missingOperator(tokens[place - 1], tokens[place], word) };
  }

  private text(start: number | undefined, end: number): string {
    return this.source.text.slice(start ?? end, end);
  }
}
