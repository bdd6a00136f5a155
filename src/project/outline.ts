/** What a model file includes, and whether it could run alone. It only sets defaults, so it spares the page the parser. */
import type { SourceFile } from '../compiler/source.ts';

export interface IncludePath {
  path: string;
  /** Where the path starts, just inside its quotes. */
  start: number;
}

export interface Outline {
  includes: IncludePath[];
  /** False for a file that only makes sense inside another: definitions, or constraints on what it does not declare. */
  standsAlone: boolean;
}

const TOKEN =
  /%[^\n\r]*|\/\*[^]*?(?:\*\/|$)|"[^"\\\n\r]*(?:\\.[^"\\\n\r]*)*"?|'[^'\n\r]*'|[A-Za-z_]\w*|::|[()[\]{};:=]/g;
const DEFINITIONS = new Set(['include', 'predicate', 'function', 'test', 'annotation', 'enum', 'extended', 'type']);

const outlines = new WeakMap<SourceFile, Outline>();

export function outlineOf(file: SourceFile): Outline {
  const outline = outlines.get(file) ?? scan(file.text);
  outlines.set(file, outline);
  return outline;
}

function scan(text: string): Outline {
  const includes: IncludePath[] = [];
  const roles = new Set<Role>();
  /** The present item's tokens outside brackets, with the brackets that open there. */
  let item: string[] = [];
  let depth = 0;
  let previous = '';
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token[0] === '%' || token[0] === '/') continue;
    if (previous === 'include' && /^".*"$/.test(token)) includes.push({ path: token.slice(1, -1), start: index + 1 });
    previous = token;
    if (token === 'solve') roles.add('search');
    if (token === ';' && depth === 0) {
      roles.add(roleOf(item));
      item = [];
    } else if (depth === 0) item.push(token);
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token) && depth > 0) depth--;
  }
  roles.add(roleOf(item));
  return { includes, standsAlone: roles.has('search') || (roles.has('declaration') && roles.has('use')) };
}

/** `search` is a variable or a solve item. */
type Role = 'search' | 'declaration' | 'use' | 'other';

function roleOf(item: string[]): Role {
  if (item[0] === 'constraint' || item[0] === 'output') return 'use';
  const colon = item.indexOf(':');
  const isFunction = item[colon + 2] === '(';
  if (DEFINITIONS.has(item[0]) || colon < 0 || isFunction) return 'other';
  return item.slice(0, colon).includes('var') ? 'search' : 'declaration';
}
