/** Colours MiniZinc one line at a time, for the editor and for code shown in the page. It judges nothing. */
import { isKeyword } from '../../compiler/syntax/names.ts';

export type Colour = 'keyword' | 'extension' | 'type' | 'number' | 'string' | 'comment' | 'plain';

export interface Piece {
  start: number;
  text: string;
  colour: Colour;
}

const wordsOf = (colour: Colour, words: string): [string, Colour][] => words.split(/\s+/).map((word) => [word, colour]);

/** The words with a colour other than the keywords'. */
const WORDS = new Map([
  ...wordsOf('type', 'ann any array bool float int list opt par record set string tuple var'),
  ...wordsOf('extension', 'extended case endcase sv prdf eq'),
  ...wordsOf('number', 'true false infinity'),
]);

const CODE =
  /(?<comment>%.*)|(?<number>0[xob][\da-f]+|\d+(?:\.\d+)?(?:e[-+]?\d+)?|<>)|(?<word>[\p{L}_$][\p{L}\p{N}_]*)|(?<extension>-->|=>|@)|'[^']*'|\/\*|\s+|[^]/iuy;
const STRING_BODY = /(?:[^"\\]|\\[^(]|\\$)*(?<end>"|\\\(|$)/y;

/** `inComment` says whether a block comment is open, before the line and after it. */
export function highlightLine(line: string, inComment: boolean): { pieces: Piece[]; inComment: boolean } {
  const pieces: Piece[] = [];
  // For each open bracket, whether it is the `\(` of a string.
  const brackets: boolean[] = [];
  let at = 0;

  const take = (end: number, colour: Colour): void => {
    const last = pieces.at(-1);
    if (last?.colour === colour) last.text += line.slice(at, end);
    else pieces.push({ start: at, text: line.slice(at, end), colour });
    at = end;
  };
  const takeComment = (from: number): boolean => {
    const close = line.indexOf('*/', from);
    take(close < 0 ? line.length : close + 2, 'comment');
    return close < 0;
  };
  const takeString = (): void => {
    STRING_BODY.lastIndex = at + 1;
    const body = STRING_BODY.exec(line);
    if (body?.groups?.end === '\\(') brackets.push(true);
    take(body ? STRING_BODY.lastIndex : line.length, 'string');
  };

  let open = inComment && takeComment(0);
  while (at < line.length) {
    CODE.lastIndex = at;
    const match = CODE.exec(line)!;
    const [text] = match;
    if (text === '(') brackets.push(false);
    if (text === '/*') open = takeComment(at + 2);
    else if (text === '"' || (text === ')' && brackets.pop())) takeString();
    else if (text === 'is' && isBetweenOperands(line, at)) take(at + text.length, 'extension');
    else take(at + text.length, colourOf(match.groups!));
  }
  return { pieces, inComment: open };
}

/** Anywhere else, `is` is an ordinary name. */
function isBetweenOperands(line: string, at: number): boolean {
  const [before, after] = [
    /(\w+|[)\]'])\s+$/.exec(line.slice(Math.max(0, at - 80), at)),
    /^is\s+(\w+|[(']|-\d|\.\.)/.exec(line.slice(at)),
  ];
  return (
    !!before && !!after && (!isKeyword(before[1]) || before[1] === 'endif') && !['in', 'then', 'of'].includes(after[1])
  );
}

function colourOf(groups: Record<string, string | undefined>): Colour {
  if (groups.word) return WORDS.get(groups.word) ?? (isKeyword(groups.word) ? 'keyword' : 'plain');
  return (['comment', 'number', 'extension'] as const).find((colour) => groups[colour]) ?? 'plain';
}

export function highlight(text: string): Piece[][] {
  let inComment = false;
  return text.split(/\r\n?|\n/).map((line) => {
    const result = highlightLine(line, inComment);
    inComment = result.inComment;
    return result.pieces;
  });
}
