/** The signatures of the call that the caret is in. It reads tokens, since a call being typed seldom parses. */
import type { LibraryDocs } from '../compiler/library/library.ts';
import { lex, type Token } from '../compiler/syntax/lexer.ts';
import type { Signature, SignatureHelp } from './api.ts';
import { commentOf, headOf } from './describe.ts';
import type { Document } from './document.ts';
import { isCallable, overloadsOf, paragraphsOf, resolvedOverload } from './library-names.ts';

const OPENERS = new Set(['(', '[', '[|', '{', 'string-start']);
const CLOSERS = new Set([')', ']', '|]', '}', 'string-end']);
const CALLEES = new Set(['name', 'list', 'div', 'mod']);

interface OpenCall {
  callee: Token;
  /** How many arguments come before the caret's. */
  position: number;
  /** The `name` of an argument `name: …`. */
  label?: string;
}

/** The brackets that are open at the end of the tokens, innermost last. */
function openBrackets(tokens: Token[]): (OpenCall | undefined)[] {
  const open: (OpenCall | undefined)[] = [];
  tokens.forEach(({ kind }, index) => {
    const [previous, call] = [tokens[index - 1], open.at(-1)];
    if (OPENERS.has(kind))
      open.push(kind === '(' && CALLEES.has(previous?.kind) ? { callee: previous, position: 0 } : undefined);
    else if (kind === 'case') open.push(undefined);
    else if (CLOSERS.has(kind) || (kind === 'name' && tokens[index].text === 'endcase')) open.pop();
    else if (kind === ',' && call) Object.assign(call, { position: call.position + 1, label: undefined });
    else if (kind === ':' && call) call.label = previous.text;
    // A `;` directly inside a call means that its bracket was never closed.
    else if (kind === ';') while (open.at(-1)) open.pop();
  });
  return open;
}

/** Finds the parameters in a signature's text: its last brackets, cut at their own commas. */
function signatureOf(label: string, notes: string[]): Signature {
  const parameters: [number, number][] = [];
  const { tokens } = lex({ name: '', text: label });
  let [depth, start] = [0, 0];
  tokens.forEach(({ kind, end }, index) => {
    const ends = depth === 1 && (kind === ',' || kind === ')');
    if (ends && tokens[index - 1].end > start) parameters.push([start, tokens[index - 1].end]);
    if (depth === 0 && kind === '(') parameters.length = 0;
    if (ends || (depth === 0 && kind === '(')) start = Math.max(end, tokens[index + 1].start);
    depth += Number(OPENERS.has(kind)) - Number(CLOSERS.has(kind));
  });
  return { label, parameters, ...(notes.length > 0 && { documentation: notes.join('\n\n') }) };
}

/** A generic union's `parameters` come first. */
function helpForBounds({ callee, position, label }: OpenCall, parameters: string[]): SignatureHelp {
  const head = `${callee.text}(${parameters.map((one) => `${one}, `).join('')}`;
  const first = parameters.length;
  const level = 'The level: how deeply constructors may nest. A constructor without fields has level 0.';
  const size = 'The size, written `size: n`: how many nodes a term may have, at any depth.';
  const signatures = [
    signatureOf(`${head}int: level)`, [level, 'For a number of nodes instead, write `size: n`.']),
    signatureOf(`${head}int: size)`, [size]),
    signatureOf(`${head}int: level, int: size)`, [level, size]),
  ];
  if (position > first) return { signatures, activeSignature: 2, activeParameter: first + Number(label !== 'level') };
  return { signatures, activeSignature: Number(label === 'size'), activeParameter: position };
}

function helpFor({ analysis, occurrences }: Document, call: OpenCall, docs: LibraryDocs): SignatureHelp | undefined {
  const { callee, position, label } = call;
  const { symbol, application, declaration } = occurrences.find(({ span }) => span.start === callee.start) ?? {};
  if (declaration || (callee.kind !== 'name' && application?.kind === 'binary')) return undefined;
  if (symbol?.kind === 'union')
    return helpForBounds(
      call,
      symbol.item.parameters.map(({ text }) => text),
    );
  const { constructors, enumConstructors, functions } = analysis.globals;
  const constructor = constructors.get(callee.text);
  const own = [
    constructor?.fields.length ? constructor : [],
    enumConstructors.get(callee.text) ?? [],
    functions.get(callee.text) ?? [],
  ].flat();
  const signatures = [
    ...own.map((one) => signatureOf(headOf(analysis, one), commentOf(analysis, one))),
    ...overloadsOf(callee.text, docs)
      .filter(isCallable)
      .map(({ signature, doc }) => signatureOf(signature, paragraphsOf(doc))),
  ];
  if (signatures.length === 0) return undefined;
  const overload = resolvedOverload(analysis, callee.text, application);
  const resolved = overload < 0 ? own.findIndex((one) => one === symbol) : own.length + overload;
  const roomy = (signature?: Signature): boolean => (signature?.parameters.length ?? 0) > position;
  const activeSignature = roomy(signatures[resolved]) ? resolved : Math.max(0, signatures.findIndex(roomy));
  const active = signatures[activeSignature];
  const named = active.parameters.findIndex(
    ([start, end]) => /: (\w+)( =.*)?$/.exec(active.label.slice(start, end))?.[1] === label,
  );
  return { signatures, activeSignature, activeParameter: label && named >= 0 ? named : position };
}

export function signatureHelp(document: Document, offset: number, docs: LibraryDocs): SignatureHelp | undefined {
  const { name, text } = document.file;
  const call = openBrackets(lex({ name, text: text.slice(0, offset) }).tokens).findLast(Boolean);
  return call && helpFor(document, call, docs);
}
