/** The MiniZinc text that stands for a JSON file, as it is being written. */
import type { Checker } from '../check/checker.ts';
import type { Globals } from '../check/globals.ts';
import { place, type Problem, spanOf } from '../diagnostics/catalogue.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Span } from '../source.ts';
import type { JsonNode } from '../syntax/json.ts';
import type { JsonNames } from './json-names.ts';
import type { Origin } from './origins.ts';
import type { Program } from './program.ts';

export type JsonObject = JsonNode & { kind: 'object' };
export type JsonArray = JsonNode & { kind: 'array' };

export const entry = (node: JsonNode, key: string): JsonNode | undefined =>
  node.kind === 'object' ? node.entries.find((one) => one.key.text === key)?.value : undefined;

/** Whether the node is an object with just these keys. */
export const hasKeys = (node: JsonNode, ...keys: string[]): boolean =>
  node.kind === 'object' && node.entries.length === keys.length && keys.every((key) => entry(node, key));

/** Ends the writing of a value that does not fit its type. */
export class Misfit extends Error {
  readonly diagnostic: Diagnostic;

  constructor(span: Span, problem: Problem) {
    super(problem.message);
    this.diagnostic = place(span, problem);
  }
}

export class Writer {
  text = '';
  /** Inner values come before the values that hold them. */
  readonly origins: Origin[] = [];
  readonly program: Program;
  readonly globals: Globals;
  readonly names: JsonNames;

  constructor({ program, globals }: Checker, names: JsonNames) {
    this.program = program;
    this.globals = globals;
    this.names = names;
  }

  /** Says that the text from `start` on stands for the node. */
  mark(node: Span, start: number): void {
    this.origins.push({ start, end: this.text.length, span: spanOf(node) });
  }

  from(node: Span, write: () => void): void {
    const start = this.text.length;
    write();
    this.mark(node, start);
  }

  name(node: Span, text: string): void {
    this.from(node, () => (this.text += this.names.identifier(text)));
  }

  list<T>(open: string, items: T[], close: string, write: (item: T, at: number) => void, gap = ', '): void {
    this.text += open;
    for (let at = 0; at < items.length; at++) {
      if (at > 0) this.text += gap;
      write(items[at], at);
    }
    this.text += close;
  }
}
