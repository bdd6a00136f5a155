/** A beginner's slips, made on purpose in the examples and the lessons. */
import { readdirSync, readFileSync } from 'node:fs';
import { descendants, isKeyword, parse } from '../../../src/compiler/syntax/index.ts';
import { lex, type Token } from '../../../src/compiler/syntax/lexer.ts';
import type { Random } from '../../reference/generate/random.ts';

export const KINDS = ['keyword', 'name', 'token', 'include', 'type'] as const;
export type Kind = (typeof KINDS)[number];

export interface Mutant {
  kind: Kind;
  source: string;
  text: string;
  /** The line that was changed, from 1. */
  line: number;
  change: string;
}

/** A stretch of a source, and how to spoil it. */
interface Site {
  kind: Kind;
  source: Source;
  start: number;
  end: number;
  spoil(random: Random): string;
}

interface Source {
  name: string;
  text: string;
}

export const SOURCES: Source[] = ['examples/models/', 'lessons/tour/'].flatMap((folder) => {
  const url = new URL(`../../../src/playground/${folder}`, import.meta.url);
  const names = readdirSync(url).filter((name) => name.endsWith('.mzn'));
  return names.toSorted().map((name) => ({ name, text: readFileSync(new URL(name, url), 'utf8') }));
});

/** Leaves out, doubles, replaces or swaps a letter. */
function misspelt(word: string, random: Random): string {
  const at = random.int(0, word.length - 1);
  const [before, letter, after] = [word.slice(0, at), word[at], word.slice(at + 1)];
  const typo = random.pick([
    before + after,
    before + letter + letter + after,
    before + random.pick([...'abcdefghijklmnopqrstuvwxyz']) + after,
    before + after.slice(0, 1) + letter + after.slice(1),
  ]);
  return typo !== word && /^[a-z]/i.test(typo) ? typo : misspelt(word, random);
}

const isKeywordToken = ({ kind, text }: Token): boolean =>
  isKeyword(kind) || (kind === 'name' && ['endcase', 'extended'].includes(text));

function sitesIn(source: Source): Site[] {
  const { text } = source;
  const sites: Site[] = [];
  const add = (kind: Kind, { start, end }, spoil: Site['spoil']) => sites.push({ kind, source, start, end, spoil });
  for (const token of lex(source).tokens.slice(0, -1)) {
    const word = text.slice(token.start, token.end);
    if (/^[a-z]/i.test(word))
      add(isKeywordToken(token) ? 'keyword' : 'name', token, (random) => misspelt(word, random));
    // One space stays where there was any, or where two words would join. No wider gap gives the place away.
    const [before, after] = [text[token.start - 1] ?? '\n', text[token.end]];
    const end = token.end + Number(after === ' ' && /\s/.test(before));
    add('token', { start: token.start, end }, () => (/\w/.test(before) && /\w/.test(after) ? ' ' : ''));
  }
  const { items } = parse(source).tree;
  const declared = items.flatMap((item) => (['union', 'extended', 'enum'].includes(item.kind) ? [item.name.text] : []));
  const types = ['int', 'bool', 'float', 'string', ...declared];
  for (const node of descendants(items)) {
    const written = text.slice(node.start, node.end);
    if (node.kind === 'include') add('include', { start: node.start, end: node.end + 1 }, () => '');
    else if (node.kind === 'primitive-type' || node.kind === 'domain-type') {
      const bare = written.replace(/^(var|par) /, '');
      add('type', { start: node.end - bare.length, end: node.end }, (random) =>
        random.pick(types.filter((type) => type !== bare)),
      );
    } else if (node.kind === 'literal' && node.type === 'int')
      add('type', node, (random) => random.pick([`"${written}"`, `${written}.5`, 'true']));
    else if (node.kind === 'literal' && node.type === 'bool')
      add('type', node, (random) => random.pick([`"${written}"`, '1']));
  }
  return sites;
}

const SITES = SOURCES.flatMap(sitesIn);

/** Each place where a slip of this kind can be made, once, in a random order. */
export function* mutantsOf(kind: Kind, random: Random): Generator<Mutant> {
  for (const { source, start, end, spoil } of random.shuffled(SITES.filter((site) => site.kind === kind))) {
    const spoilt = spoil(random);
    yield {
      kind,
      source: source.name,
      text: source.text.slice(0, start) + spoilt + source.text.slice(end),
      line: source.text.slice(0, start).split('\n').length,
      change: `${JSON.stringify(source.text.slice(start, end))} to ${JSON.stringify(spoilt)}`,
    };
  }
}
