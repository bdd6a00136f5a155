/** Where a line belongs, once the text above it has ended something. */
import { highlight } from './highlight.ts';

/** A line after which the next is indented. */
export const STEPS_IN = /^[^%]*(\bcase\b.*\bof|\bthen|\belse|=|=>|-->)\s*$/;

const TOKEN = /'[^']*'|[\p{L}\p{N}_]+|\S/gu;
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{', endcase: 'case', endif: 'if' };
const OPENING = new Set(Object.values(OPENERS));

/** The file, or a bracket, `case` or `if` that is still open. */
interface Block {
  opener?: string;
  /** The indentation of the line that opened it. */
  indent: string;
  /** Its latest item, declaration or branch: where that began a line, with the line's indentation. */
  part?: { indent?: string; ended: boolean };
}

/** A comma ends a part only where the parts are branches, or the declarations of a `let`. */
const ends = (token: string, { opener }: Block): boolean =>
  token === ';' || (token === ',' && (opener === 'case' || opener === '{'));

function read(blocks: Block[], token: string, indent: string, startsLine: boolean): void {
  // An unclosed bracket costs only its own item.
  while (token === ';' && /^(\(|\[|if)$/.test(blocks.at(-1)!.opener ?? '')) blocks.pop();
  const block = blocks.at(-1)!;
  if (!block.part || block.part.ended) {
    block.part = { indent: startsLine || !block.opener ? indent : undefined, ended: false };
  }
  if (ends(token, block)) block.part.ended = true;
  else if (token === 'of' && block.opener === 'case') block.part = undefined;
  else if (OPENING.has(token)) blocks.push({ opener: token, indent });
  else if (Object.hasOwn(OPENERS, token)) {
    const at = blocks.findLastIndex(({ opener }) => opener === OPENERS[token]);
    if (at > 0) blocks.length = at;
  }
}

function openBlocks(text: string): Block[] {
  const blocks: Block[] = [{ indent: '' }];
  for (const pieces of highlight(text)) {
    const indent = /^\s*/.exec(pieces[0]?.text ?? '')![0];
    const code = pieces.map((piece) =>
      piece.colour === 'comment' ? ' ' : piece.colour === 'string' ? '"' : piece.text,
    );
    const tokens = code.join('').match(TOKEN) ?? [];
    tokens.forEach((token, at) => read(blocks, token, indent, at === 0));
  }
  return blocks;
}

/** For the line after `text`: that of the item, declaration or branch that has just ended, if one has. */
export function indentAfter(text: string): string | undefined {
  const { part } = openBlocks(text).at(-1)!;
  return part?.ended ? part.indent : undefined;
}

/** For a line after `text` that starts with `word`: that of the `case` or `if` to which the word belongs. */
export function indentOfCloser(text: string, word: string): string | undefined {
  const wanted = word === 'endcase' ? 'case' : 'if';
  const block = openBlocks(text).at(-1)!;
  return block.opener === wanted ? block.indent : undefined;
}
