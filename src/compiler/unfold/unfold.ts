/** The unfolding translation: with the data known, evaluates all that uses an extension, and gives MiniZinc scalars. */
import { calleeOf } from '../check/facts.ts';
import { libraryName } from '../check/library-scope.ts';
import type { VariableSymbol } from '../check/symbols.ts';
import { arrayOf, contains, isRich, isStruct, isVariable, needsOwnShow, STRING, type Type } from '../check/types.ts';
import type { Style } from '../core/core.ts';
import type { CoreModel } from '../core/model.ts';
import { describePlan, reportedArray, reportedVariable } from '../describe-plan.ts';
import { indexSets } from '../emit/arrays.ts';
import { assemble, render } from '../emit/assemble.ts';
import { block, call, type Code, later, quoted } from '../emit/code.ts';
import type { Speller } from '../emit/default-output.ts';
import { lateCalls } from '../emit/late-calls.ts';
import type { Names } from '../emit/names.ts';
import { mzn } from '../emit/template.ts';
import type { CompileInput, Mapping } from '../compilation.ts';
import type { Plan, TermStorage } from '../plan.ts';
import { quoteName } from '../syntax/index.ts';
import { isNode, type Node, type Scalar } from './circuit/node.ts';
import { text } from './circuit/text.ts';
import { Spelling } from './evaluate/spelling.ts';
import type { Unfolder } from './evaluate/unfolder.ts';
import { written, writtenRange } from './evaluate/written.ts';
import { cannot } from './failures.ts';
import { Items } from './items.ts';
import { branchingOf, defaultSearch, type DefaultSearch } from './search.ts';
import { type ArrayValue, is, row, type Value, valuesIn } from './values/value.ts';
import { overChoices } from './write/choices.ts';
import { rolledUp, unmarked } from './write/loops.ts';
import { OutputPrinter } from './write/output-printer.ts';
import { Declarations } from './write/printer.ts';
import { simplify } from './write/simplify.ts';
import { SolverPrinter } from './write/solver-printer.ts';
import { atomOf } from './write/syntax.ts';

type Part = 'solver' | 'output' | 'report';

/** Translated functions are not written out, so MiniZinc must have no reason to call one. */
function checkNothingCallsTranslated({ analysis: { globals, traits, facts } }: CoreModel): void {
  const vague = new Set(
    [...facts.resolutions].flatMap(([node, one]) =>
      one.kind === 'library' && !one.signature ? [calleeOf(node).text] : [],
    ),
  );
  for (const [name, overloads] of globals.functions) {
    const standard = overloads.some(
      ({ item, parameters }) => traits.translated.has(item) && !parameters.some(({ type }) => isRich(type)),
    );
    if (standard && (vague.has(name) || (/^(fzn|mzn)_/.test(name) && libraryName(name)) || /_(reif|imp)$/.test(name)))
      cannot(`MiniZinc may call \`${name}\``);
  }
}

/** Of the terms that are no part of another. */
function storageIn(value: Value): TermStorage[] {
  if (is(value, 'term')) return [value.storage ?? { level: value.level }];
  return (is(value, 'array') ? value.items : is(value, 'struct') ? value.fields : []).flatMap(storageIn);
}

export class Unfolding {
  private readonly machine: Unfolder;
  private readonly names: Names;
  private readonly items: Items;
  private readonly roots: Record<Part, Node[]> = { solver: [], output: [], report: [] };
  private readonly texts = new Map<string, Code>();
  private readonly reports = new Map<VariableSymbol | 'objective', { code: Code; storage: TermStorage[] }>();
  private reportItems: Code[] = [];
  private search?: DefaultSearch;

  private readonly reportsValues: boolean;

  constructor(machine: Unfolder, reportsValues: boolean) {
    this.reportsValues = reportsValues;
    this.machine = machine;
    this.names = machine.names;
    this.items = new Items(machine, (node, solved) => this.hole(solved ? 'output' : 'solver', node));
  }

  translate(outputMode: CompileInput['outputMode']): { text: string; mappings: Mapping[]; plan: Plan } {
    const { machine, names, items } = this;
    const { analysis } = machine.model;
    checkNothingCallsTranslated(machine.model);
    const search = (): string | undefined => this.search?.name;
    const code = assemble(analysis, (item) => items.rewrite(item, search), {
      names,
      outputMode,
      speller: this.speller(),
      generated: () => this.generated(),
    });
    const variables = analysis.globals.variables.filter(({ type }) => isVariable(type));
    const storage = [...variables, 'objective' as const].map((key) => this.reports.get(key)?.storage ?? null);
    const plan = describePlan(analysis, names, {
      layout: { kind: 'unfolded', storage },
      variable: (symbol) => this.reports.get(symbol)?.code ?? reportedVariable(names, symbol),
      objective: () => this.reports.get('objective')?.code,
      shapesFirst: this.search?.request,
      freeSearch: items.freeSearch,
    });
    const needed = render(
      analysis,
      names,
      this.reportItems.map((item) => [item, ';\n']),
    ).text;
    return {
      ...render(analysis, names, code),
      plan: { ...plan, probe: this.reportsValues ? plan.probe + needed : '' },
    };
  }

  private hole(part: Part, node: Node): Code {
    this.roots[part].push(node);
    return later(() => this.texts.get(`${part} ${node.id}`)!);
  }

  private string(part: Part, value: string | Node): Code {
    return this.hole(part, text(this.machine.circuit, 'other', [written(this.machine, value, STRING)]));
  }

  private indexSetsOf(part: Part, { bounds }: ArrayValue, type: Type & { kind: 'array' }): Code[] {
    return bounds.map((range, at) =>
      this.hole(part, text(this.machine.circuit, 'other', [writtenRange(type.indices[at], range)])),
    );
  }

  private speller(): Speller {
    const { machine, names } = this;
    const solvedValue = (symbol: VariableSymbol): Value => {
      machine.solved = true;
      return machine.global(symbol);
    };
    const own = ({ name, type }: VariableSymbol): Code =>
      isVariable(type) ? call('fix', quoteName(name.text)) : quoteName(name.text);
    const respelt = (type: Type, value: Code, style: Style): Code => {
      const members =
        type.kind === 'enum' && type.symbol.respelt
          ? type.symbol.members.filter((one) => names.of(one) !== quoteName(one.name.text))
          : [];
      return members.reduce<Code>(
        (rest, one) => mzn`(if ${value} = ${names.of(one)} then ${quoted(one.name.text)} else ${rest} endif)`,
        call(style, value),
      );
    };
    return {
      text: (symbol, style) =>
        needsOwnShow(symbol.type)
          ? this.string('output', machine.spell(symbol.type, solvedValue(symbol), style))
          : call(style, own(symbol)),
      array: (symbol, type) => {
        if (!needsOwnShow(type)) {
          const name = quoteName(symbol.name.text);
          return { indexSets: indexSets(type, name), texts: mzn`[showDzn(fix(@each)) | @each in ${name}]` };
        }
        const array = solvedValue(symbol) as ArrayValue;
        return {
          indexSets: this.indexSetsOf('output', array, type),
          texts: this.hole('output', machine.spelling('showDzn').each(type.element, array)),
        };
      },
      index: (type, value) => respelt(type, value, 'showDzn'),
    };
  }

  /** Each value of a new type is reported as its JSON text. Gives the items that this needs. */
  private report(variables: VariableSymbol[]): Node[] {
    const { machine, names, items, reports } = this;
    const spelling = new Spelling(machine, 'showJSON');
    machine.solved = true;
    for (const symbol of variables) {
      const [value, { type }] = [machine.global(symbol), symbol];
      let code: Code;
      if (type.kind === 'array' && is(value, 'array')) {
        const elements = this.string('report', spelling.spell(arrayOf(type.element), row(value.items)));
        code = names.inItem(() => reportedArray(names, elements, this.indexSetsOf('report', value, type)));
      } else code = this.string('report', spelling.spell(type, value));
      reports.set(symbol, { code, storage: storageIn(value) });
    }
    const solve = machine.model.analysis.program.items.find((item) => item.kind === 'solve');
    if (items.objective) {
      reports.set('objective', {
        code: this.string('report', spelling.spell(machine.model.objectiveOf(solve!)!.type, items.objective)),
        storage: storageIn(items.objective),
      });
    }
    spelling.finish();
    return spelling.items;
  }

  /** Prints the circuit, now that all of it is known. */
  private generated(): Code[] {
    const { machine, names, items, roots } = this;
    const { analysis } = machine.model;
    const rich = analysis.globals.variables.filter(({ type }) => isRich(type) && isVariable(type));
    const reportItems = (this.reportsValues ? this.report(rich) : []).map((node) => this.hole('report', node));
    for (const spelling of machine.spellings.values()) spelling.finish();
    const outputItems = [...machine.spellings.values()].flatMap((spelling) =>
      spelling.items.map((node) => this.hole('output', node)),
    );

    const valuesOf = (defined: boolean): Value[] =>
      rich.filter(({ value }) => !!value === defined).map((symbol) => machine.global(symbol));
    const computed = [...valuesOf(true), ...(items.objective ? [items.objective] : [])];
    const solve = analysis.program.items.find((item) => item.kind === 'solve');
    const solved = computed.flatMap((value) => [...valuesIn(value)].filter(isNode));
    const { variables, requirements } = machine.globals;
    const assumed = machine.assumed.map((condition) => ({ condition, span: (condition as Node).span ?? machine.item }));
    const keepsTables = !analysis.globals.functions.has('table');
    const everything = [...variables, ...roots.solver, ...roots.output, ...roots.report];
    const {
      constraints,
      tables,
      successor,
      variables: used,
    } = simplify([...requirements, ...items.constraints, ...assumed], everything, keepsTables);
    const own = !!solve?.annotations.length;
    const branching = branchingOf(machine, own ? [] : valuesOf(false), own ? [] : computed, used);
    const optimises =
      !!solve?.objective && rich.some(({ type, value }) => !value && contains(type, ({ kind }) => kind === 'union'));
    const key = own ? undefined : items.wideKey;
    const left = {
      ...branching,
      shapes: branching.shapes.map(successor),
      numbers: branching.numbers.map(successor),
      objective: key === undefined ? undefined : { key: successor(key), rises: solve!.method === 'maximize' },
    };
    this.search = defaultSearch(machine, left, optimises);

    const shared = new Declarations(names, machine.largest, machine.includes);
    const solver = new SolverPrinter(shared, keepsTables);
    const fromSolver = new Set(solved.map(successor).filter(isNode).map(innermost));
    const readings = [...roots.output, ...roots.report].map(successor);
    for (const node of overChoices(readings, fromSolver, machine.largest)) fromSolver.add(innermost(node));
    const printers = {
      solver,
      output: new OutputPrinter(shared, solver, fromSolver),
      report: new OutputPrinter(shared, solver, fromSolver),
    };
    for (const part of ['solver', 'output', 'report'] as const)
      for (const node of roots[part]) printers[part].use(successor(node));
    solver.shield([...fromSolver, ...roots.solver.map(successor).flatMap(scalarsIn).map(innermost)]);
    printers.output.claim();
    printers.report.claim();
    for (const value of [
      ...variables.map(successor),
      ...(this.search?.items ?? []),
      ...tables.flatMap(({ args }) => args),
    ])
      solver.use(value);
    for (const { condition } of constraints) solver.post(condition);
    const [declared, printed, reported] = [solver, printers.output, printers.report].map((printer) =>
      printer.declare(),
    );
    for (const part of ['solver', 'output', 'report'] as const) {
      for (const node of roots[part])
        this.texts.set(`${part} ${node.id}`, unmarked(printers[part].operand(successor(node))));
    }
    this.reportItems = [...reported, ...reportItems];

    const bySpan = new Map<unknown, Code[]>();
    const add = (span: unknown, condition: Code): void =>
      void (bySpan.get(span) ?? bySpan.set(span, []).get(span)!).push(condition);
    for (const { condition, span } of constraints) add(span, solver.operand(condition));
    for (const { args, rows, span } of tables)
      add(
        span,
        shared.tableCall(
          args.map((arg) => solver.operand(arg)),
          rows,
        ),
      );
    const posted = [...bySpan].flatMap(([span, conditions]) =>
      rolledUp(conditions, (stem) => names.local(stem)).map((condition) =>
        block(['constraint ', condition], span as Node['span']),
      ),
    );
    const hasRecords = analysis.globals.variables.some(
      ({ type }) => !isRich(type) && isVariable(type) && contains(type, isStruct),
    );
    return [
      ...[...machine.includes].map((file) => `include ${quoted(file)}`),
      ...[...shared.tables].map(([rows, name]) => `array[int, int] of int: ${name} = ${rows}`),
      ...declared,
      ...posted,
      ...(this.search?.items ?? []).map((node) => unmarked(solver.operand(node))),
      ...(!solve && this.search ? [`solve :: ${this.search.name} satisfy`] : []),
      ...printed,
      ...outputItems,
      ...(hasRecords ? lateCalls(analysis) : []),
    ];
  }
}

/** The numbers and Booleans that some text holds. */
function scalarsIn(value: Scalar): Node[] {
  return !isNode(value) ? [] : value.sort === 'other' ? value.args.flatMap(scalarsIn) : [value];
}

/** The one node in a negation, or in a multiple of it. */
function innermost(value: Node): Node {
  const node = atomOf(value);
  return node.form.op === 'sum' && node.args.length === 1 ? innermost(node.args[0] as Node) : node;
}
