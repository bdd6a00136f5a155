/** Reads MiniZinc's stream of JSON messages. */
import type { Statistics } from '../api.ts';

export interface Location {
  filename: string;
  firstLine: number;
  firstColumn: number;
  lastLine: number;
  lastColumn: number;
}

export interface Problem {
  type: 'error' | 'warning';
  what?: string;
  message?: string;
  location?: Location;
  /** Outermost first. */
  stack?: { location?: Location; description: string }[];
  /** The files of an include cycle. */
  cycle?: string[];
}

export interface Output {
  output?: Record<string, unknown>;
  sections?: string[];
}

export interface Trace {
  type: 'trace';
  section: string;
  /** What MiniZinc would print. */
  message: string;
  /** Of a `trace_exp`. */
  location?: Location;
}

export type Message =
  | Problem
  | ({ type: 'solution' } & Output)
  | { type: 'checker'; messages?: Message[] }
  | { type: 'status'; status: string }
  | { type: 'statistics'; statistics: Statistics }
  | { type: 'comment'; comment: string }
  | Trace
  /** A line that is not one of MiniZinc's messages. */
  | { type: 'text'; text: string };

export function parseMessage(line: string): Message {
  if (line.startsWith('{"type"')) {
    const message = parseJson(line) ?? parseJson(mendJson(line));
    if (message) return message.type === 'trace' ? asPrinted(message, line) : message;
  }
  // Chuffed prints this itself, and exits, when a constraint fails as it is posted.
  if (line.trim() === '=====UNSATISFIABLE=====') return { type: 'status', status: 'UNSATISFIABLE' };
  return { type: 'text', text: line.trim() === '% Top level failure!' ? '' : line };
}

/** A JSON message keeps its own spelling, which parsing would lose. */
function asPrinted(trace: Omit<Trace, 'message'> & { message: unknown }, line: string): Trace {
  const { section, message } = trace;
  if (typeof message === 'string') return { ...trace, message };
  if (section !== 'trace_exp') return { ...trace, message: `${/"message": (.*)\}\s*$/s.exec(line)?.[1]}\n` };
  const expression = message as { message: string; location: Location };
  return { ...trace, message: `  ${expression.message}\n`, location: expression.location };
}

function parseJson(text: string): Message | undefined {
  try {
    return JSON.parse(text) as Message;
  } catch {
    return undefined;
  }
}

/** MiniZinc leaves control characters in strings as they are, and has words for numbers that JSON lacks. */
export function mendJson(line: string): string {
  return line.trimEnd().replace(/"[^"\\]*(?:\\.[^"\\]*)*"|\binf(?:inity)?\b|-?\bnan\b/gs, (token) => {
    if (!token.startsWith('"')) return token.endsWith('nan') ? 'null' : '1e999';
    return token.replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
  });
}

export interface Section {
  name: string;
  text: string;
}

/**
 * The sections of a solution as MiniZinc would print them, in that order. The section `raw` joins those that the model
 * declares; it alone has the spelling of a JSON section. The default output, if any, is listed after it.
 */
export function sectionsOf({ output = {}, sections: names = [] }: Output): Section[] {
  const raw = typeof output.raw === 'string' ? output.raw : '';
  const rawIndex = names.indexOf('raw');
  let offset = 0;
  const declared = names.slice(0, Math.max(0, rawIndex)).map((name) => {
    const value = output[name];
    const isText = typeof value === 'string' && raw.startsWith(value, offset);
    const text = isText ? value : raw.slice(offset, raw.indexOf('\n', offset) + 1 || undefined);
    offset += text.length;
    return { name, text };
  });
  const generated = names.slice(rawIndex + 1).map((name) => ({ name, text: String(output[name]) }));
  return [...generated, ...declared];
}

/** `ide/vis.mzn` feeds the desktop IDE's charts through sections and traces, which are not for reading. */
export function isForCharts(section: string): boolean {
  return /^mzn_vis_\d+$/.test(section);
}

export function joinSections(sections: Section[]): string {
  return sections.map(({ text }) => text).join('');
}
