/** The little structure that an exercise's text can have. Everything in it stays text. */
export type Block = { kind: 'paragraph' | 'heading' | 'code'; text: string } | { kind: 'list'; items: string[] };

const INDENT = /^(?: {4}|\t)/;
const BULLET = /^[-*] +/;
const HEADING = /^#+ +/;

/** A blank line ends a paragraph or a list. `# ` starts a heading, `- ` an item, and four spaces or a tab code. */
export function parsePrompt(prompt: string): Block[] {
  const blocks: Block[] = [];
  let gap = true;
  for (const line of prompt.split(/\r\n?|\n/)) {
    if (line.trim() === '') {
      gap = true;
      continue;
    }
    const last = blocks.at(-1);
    if (INDENT.test(line)) {
      const text = line.replace(INDENT, '');
      if (last?.kind === 'code') last.text += (gap ? '\n\n' : '\n') + text;
      else blocks.push({ kind: 'code', text });
    } else if (BULLET.test(line)) {
      const item = line.replace(BULLET, '');
      if (last?.kind === 'list' && !gap) last.items.push(item);
      else blocks.push({ kind: 'list', items: [item] });
    } else if (HEADING.test(line)) blocks.push({ kind: 'heading', text: line.replace(HEADING, '') });
    else if (last?.kind === 'paragraph' && !gap) last.text += ` ${line}`;
    else blocks.push({ kind: 'paragraph', text: line });
    gap = false;
  }
  return blocks;
}
