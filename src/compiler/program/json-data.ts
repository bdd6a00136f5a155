/** Turns JSON data into MiniZinc assignments, guided by the declared types, so that the rest need not know of JSON. */
import { startChecking } from '../check/check.ts';
import { Checker } from '../check/checker.ts';
import { resolveGlobal } from '../check/declarations.ts';
import type { Globals } from '../check/globals.ts';
import type { Domain, ScalarDomain } from '../check/symbols.ts';
import { describeType, isOptional, isVariable, UNKNOWN } from '../check/types.ts';
import { place, problems, spanOf } from '../diagnostics/catalogue.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { nestingTooDeep } from '../diagnostics/syntax.ts';
import type { SourceFile, Span } from '../source.ts';
import { parse, parseJson, quoteName } from '../syntax/index.ts';
import type { JsonNode } from '../syntax/json.ts';
import { isStackOverflow, MAX_NESTING } from '../syntax/limits.ts';
import type { ParsedFile, Program } from './program.ts';

type JsonObject = JsonNode & { kind: 'object' };

const ANYTHING: Domain = { kind: 'inferred', type: UNKNOWN };
const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '"': '\\"', '\\': '\\\\' };
const PLAIN_KINDS = new Set(['int', 'float', 'bool', 'string', 'enum']);
const NAMED_KINDS = new Set(['enum', 'extended', 'union']);

const entry = (node: JsonNode, key: string): JsonNode | undefined =>
  node.kind === 'object' ? node.entries.find((one) => one.key.text === key)?.value : undefined;
const identifier = (text: string): string =>
  /^(div|mod)$/.test(text) ? text : quoteName(text.replace(/['\r\n]/g, ' '));

class Writer {
  text = '';
  /** Inner values come before the values that hold them. */
  readonly origins: NonNullable<ParsedFile['origins']> = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly program: Program;
  private readonly globals: Globals;

  constructor(program: Program, globals: Globals) {
    this.program = program;
    this.globals = globals;
  }

  private from(node: Span, write: () => void): void {
    const start = this.text.length;
    write();
    this.origins.push({ start, end: this.text.length, span: spanOf(node) });
  }

  private name(node: Span, text: string): void {
    this.from(node, () => (this.text += identifier(text)));
  }

  private list<T>(open: string, items: T[], close: string, write: (item: T, at: number) => void, gap = ', '): void {
    this.text += open;
    for (let at = 0; at < items.length; at++) {
      if (at > 0) this.text += gap;
      write(items[at], at);
    }
    this.text += close;
  }

  private refuse(node: JsonNode, wanted: string): void {
    this.diagnostics.push(place(node, problems.badJsonData(wanted)));
  }

  /** Keys that the model does not declare are ignored, as MiniZinc ignores them. */
  assignments(root: JsonObject, checker: Checker): void {
    for (const { key, value } of root.entries) {
      const symbol = this.globals.names.get(key.text);
      if (symbol?.kind !== 'variable' && symbol?.kind !== 'enum') continue;
      const [{ length }, placed, refused] = [this.text, this.origins.length, this.diagnostics.length];
      this.from(value, () => {
        this.name(key, key.text);
        this.text += ' = ';
        if (symbol.kind === 'enum') this.enumeration(value);
        else {
          resolveGlobal(checker, symbol);
          this.value(value, symbol.domain ?? ANYTHING);
        }
        this.text += ';\n';
      });
      if (this.diagnostics.length === refused) continue;
      this.text = this.text.slice(0, length);
      this.origins.length = placed;
    }
    this.origins.push({ start: 0, end: this.text.length, span: spanOf(root) });
  }

  private enumeration(node: JsonNode): void {
    const listed = entry(node, 'set') ?? node;
    if (listed.kind !== 'array') return this.refuse(node, 'the members of an enum');
    if (listed.elements.length === 0) this.text += '{}';
    const domain: Domain = { kind: 'set', type: UNKNOWN, element: { kind: 'scalar', type: UNKNOWN } };
    const part = (element: JsonNode): void => {
      const [name, constructor, size] = [entry(element, 'e') ?? element, entry(element, 'c'), entry(element, 'i')];
      if (constructor?.kind === 'string') {
        this.name(constructor, constructor.value);
        this.list('(', [name], ')', () => this.argument(name, domain));
      } else if (size?.kind === 'number') this.text += `_(${size.text}..${size.text})`;
      else if (size) this.list('_(', [size], ')', () => this.value(size, domain));
      else if (name.kind === 'string') this.list('{', [name], '}', () => this.name(name, name.value));
      else if (name.kind === 'number') this.text += `_(${name.text}..${name.text})`;
      else this.refuse(element, 'a member of an enum');
    };
    const simple = listed.elements.map((element) =>
      entry(element, 'c') || entry(element, 'i') ? element : (entry(element, 'e') ?? element),
    );
    if (simple.length > 0 && simple.every((name) => name.kind === 'string')) {
      this.list('{', simple, '}', (name) => this.name(name, name.value));
    } else this.list('', listed.elements, '', part, ' ++ ');
  }

  /** It does without `from`, to leave the stack to long lists. */
  private value(node: JsonNode, domain: Domain): void {
    const start = this.text.length;
    if (node.kind === 'array') this.array(node, domain);
    else if (node.kind === 'object') this.object(node, domain);
    else if (node.kind === 'null') this.absent(node, domain);
    else if (node.kind === 'number') this.text += node.text;
    else if (node.kind === 'bool') this.text += String(node.value);
    else if (NAMED_KINDS.has(domain.type.kind)) this.text += identifier(node.value);
    else this.text += `"${node.value.replace(/[\n\t"\\]/g, (character) => ESCAPES[character])}"`;
    this.origins.push({ start, end: this.text.length, span: spanOf(node) });
  }

  /** MiniZinc would refuse it without saying where. */
  private absent(node: JsonNode, { kind, type }: Domain): void {
    const isNeeded = kind === 'scalar' && PLAIN_KINDS.has(type.kind) && !isOptional(type) && !isVariable(type);
    if (isNeeded) this.refuse(node, `\`${describeType(type)}\``);
    else this.text += '<>';
  }

  private set(elements: JsonNode[], domain: Domain): void {
    const element = domain.kind === 'set' ? domain.element : ANYTHING;
    const singles = elements.filter(({ kind }) => kind !== 'array');
    const ranges = elements.filter((one) => one.kind === 'array');
    if (singles.length > 0 || ranges.length === 0) this.list('{', singles, '}', (one) => this.value(one, element));
    const range = ({ elements: ends }: JsonNode & { kind: 'array' }): void =>
      this.list('(', [ends[0], ends.at(-1)!].filter(Boolean), ')', (end) => this.value(end, element), '..');
    this.list(singles.length > 0 && ranges.length > 0 ? ' union ' : '', ranges, '', range, ' union ');
  }

  private indexSet({ type, within }: ScalarDomain, length: number | undefined): string {
    if (within) return this.program.textOf(within);
    return type.kind === 'enum' ? quoteName(type.symbol.name.text) : `1..${length ?? 0}`;
  }

  private array(node: JsonNode & { kind: 'array' }, domain: Domain): void {
    if (domain.kind === 'set') return this.set(node.elements, domain);
    if (domain.kind === 'struct') {
      const close = node.elements.length === 1 ? ',)' : ')';
      return this.list('(', node.elements, close, (one, at) => this.value(one, domain.fields[at]?.domain ?? ANYTHING));
    }
    const element = domain.kind === 'array' ? domain.element : ANYTHING;
    const indices = domain.kind === 'array' ? domain.indices : [];
    let { elements } = node;
    const lengths = [elements.length];
    while (lengths.length < indices.length && elements[0]?.kind === 'array') {
      const { length } = elements[0].elements;
      const ragged = elements.find((row) => row.kind !== 'array' || row.elements.length !== length);
      if (ragged) return this.refuse(ragged, `a row of ${length} values`);
      elements = elements.flatMap((row) => (row.kind === 'array' ? row.elements : []));
      lengths.push(length);
    }
    const sets = indices.map((index, at) => `${this.indexSet(index, lengths[at])}, `).join('');
    const [open, close] = sets ? [`array${indices.length}d(${sets}[`, '])'] : ['[', ']'];
    this.list(open, elements, close, (one) => this.value(one, element));
  }

  private object(node: JsonObject, domain: Domain): void {
    const [set, name, constructor, position] = ['set', 'e', 'c', 'i'].map((key) => entry(node, key));
    if (domain.kind === 'struct' || !(set || name || constructor)) {
      if (NAMED_KINDS.has(domain.type.kind)) return this.refuse(node, `\`${describeType(domain.type)}\``);
      const fields = domain.kind === 'struct' ? domain.fields : [];
      this.list('(', node.entries, ')', ({ key, value }) => {
        this.text += `${identifier(key.text)}: `;
        this.value(value, fields.find((field) => field.name === key.text)?.domain ?? ANYTHING);
      });
    } else if (set?.kind === 'array') this.set(set.elements, domain);
    else if (constructor?.kind === 'string') this.applied(constructor, name, entry(node, 'args'));
    else if (name?.kind !== 'string') this.refuse(node, 'a named value');
    else if (position?.kind === 'number') {
      this.list('to_enum(', [name], `, ${position.text})`, () => this.name(name, name.value));
    } else this.name(name, name.value);
  }

  /** No constructor takes a string, so one here is a name. */
  private argument(node: JsonNode, domain: Domain): void {
    if (node.kind === 'string') this.name(node, node.value);
    else this.value(node, domain);
  }

  private applied(
    name: JsonNode & { kind: 'string' },
    argument: JsonNode | undefined,
    args: JsonNode | undefined,
  ): void {
    const fields = this.globals.constructors.get(name.value)?.fields ?? [];
    const given = args?.kind === 'array' ? args.elements : [args ?? argument ?? []].flat();
    this.name(name, name.value);
    if (given.length === 0) return;
    this.list('(', given, ')', (one, at) => this.argument(one, fields[at]?.domain ?? ANYTHING));
  }
}

export function addJsonData(program: Program, files: SourceFile[]): Diagnostic[] {
  const checker = startChecking(new Checker(program));
  return files.flatMap((file) => {
    const { value, diagnostics } = parseJson(file);
    if (!value || diagnostics.length > 0) return diagnostics;
    if (value.kind !== 'object')
      return [place(value, problems.badJsonData('data, which is an object of names and values'))];
    const writer = new Writer(program, checker.globals);
    try {
      writer.assignments(value, checker);
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      return [nestingTooDeep({ ...spanOf(value), end: value.start + 1 }, MAX_NESTING)];
    }
    const source = { name: `${file.name} (as MiniZinc)`, text: writer.text };
    const parsed = parse(source);
    program.add({ ...source, tree: parsed.tree, origins: writer.origins });
    return [...writer.diagnostics, ...parsed.diagnostics];
  });
}
