/** One hint for all the variables that have no bounds. */
import type { Diagnostic, ModelTypes, Plan, ReportedVariable, Shape, Span } from '../../compiler/index.ts';
import { SOLVERS, type SolverId } from '../solvers.ts';
import { INTEGER_LIMITS, unboundedVariables } from './flatzinc.ts';

const NAMES_SHOWN = 3;

export function unboundedHint(flatZinc: string, solver: SolverId, plan: Plan, fallback: Span): Diagnostic | undefined {
  const limit = INTEGER_LIMITS[solver];
  const names = unboundedVariables(flatZinc);
  if (limit === undefined || names.size === 0) return undefined;

  const culprits = plan.variables.flatMap((variable) => {
    const text = describe(variable, names, plan.types);
    return text ? [{ text, span: variable.span }] : [];
  });
  if (culprits.length === 0) {
    // A record's fields have no names in the FlatZinc, and the plan does not hold their ranges.
    const compound = plan.variables.filter(({ shape, defined }) => !defined && hasFields(shape));
    if (compound.length === 1) culprits.push({ text: `a field of \`${compound[0].name}\``, span: compound[0].span });
  }
  const shown = culprits.slice(0, NAMES_SHOWN).map(({ text }) => text);
  if (culprits.length > NAMES_SHOWN) shown.push(`${culprits.length - NAMES_SHOWN} more`);
  const subject = new Intl.ListFormat('en-GB').format(shown) || 'a field or a local variable';
  const range = `±${limit.toLocaleString('en')}`;
  return {
    code: 'unbounded-variable',
    severity: 'warning',
    message: `There are no bounds on ${subject}.`,
    span: culprits[0]?.span ?? fallback,
    label: culprits.length > 0 ? 'unbounded' : undefined,
    help: `${SOLVERS[solver].name} keeps such an integer within ${range} and starts at the lower end, so answers may look odd or come slowly. Write a range, such as \`0..100\`, in place of \`int\` or \`float\`.`,
  };
}

function describe(variable: ReportedVariable, names: Set<string>, types: ModelTypes): string | undefined {
  if (variable.defined) return undefined;
  if (names.has(variable.name)) return `\`${variable.name}\``;
  // The cells of a term or an extended value have no name in the FlatZinc, so their declared types must tell.
  const part = unboundedPart(variable.shape, types, new Set());
  return part && `${part} in \`${variable.name}\``;
}

function unboundedPart(shape: Shape, types: ModelTypes, seen: Set<string>): string | undefined {
  const first = (shapes: Shape[]): string | undefined =>
    shapes.map((inner) => unboundedPart(inner, types, seen)).find(Boolean);
  if (shape.kind === 'array') return first([shape.element]);
  if (shape.kind === 'tuple') return first(shape.fields);
  if (shape.kind === 'record') return first(shape.fields.map((field) => field.shape));
  if (shape.kind === 'extended') {
    const base = types.extended.find(({ name }) => name === shape.name)?.baseText;
    return isUnbounded(base) ? `the \`${base}\` values of \`${shape.name}\`` : undefined;
  }
  if (shape.kind !== 'union' || seen.has(shape.name)) return undefined;
  seen.add(shape.name);
  const constructors = types.unions.find(({ name }) => name === shape.name)?.constructors ?? [];
  for (const { name, fields } of constructors) {
    const field = fields.find(({ text }) => isUnbounded(text));
    if (field) return `the \`${field.text}\` field of \`${name}\``;
  }
  return first(constructors.flatMap(({ fields }) => fields.map((field) => field.shape)));
}

function isUnbounded(typeText: string | undefined): boolean {
  return typeText === 'int' || typeText === 'float';
}

function hasFields(shape: Shape): boolean {
  return shape.kind === 'array' ? hasFields(shape.element) : shape.kind === 'record' || shape.kind === 'tuple';
}
