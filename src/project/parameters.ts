/** Turns the answers of the parameter form into MiniZinc. */
import type { ModelTypes, Shape } from '../compiler/plan.ts';
import { quoteName } from '../compiler/syntax/names.ts';
import type { Parameter } from './project.ts';

/** The assignment for one answer. People paste `n = 4;` as often as they type `4`. */
export function toDefinition({ name, value }: Parameter): string {
  const identifier = name.startsWith("'") ? name : quoteName(name);
  let expression = value.trim();
  if (expression.endsWith(';')) expression = expression.slice(0, -1);
  if (expression.startsWith(identifier)) {
    expression = /^\s*=(?!=)\s*(.*)$/s.exec(expression.slice(identifier.length))?.[1] ?? expression;
  }
  const mayEndInComment = expression.includes('%');
  return `${identifier} = ${expression}${mayEndInComment ? '\n' : ''};`;
}

/** Shows how a value of this shape is written; `undefined` where the shape says too little. */
export function sampleValue(shape: Shape, types: ModelTypes, depth = 0): string | undefined {
  const inner = (part: Shape): string => sampleValue(part, types, depth + 1) ?? '…';
  switch (shape.kind) {
    case 'int':
      return '3';
    case 'float':
      return '2.5';
    case 'bool':
      return 'true';
    case 'string':
      return '"text"';
    case 'set':
      return `{${inner(shape.element)}, …}`;
    case 'array':
      return shape.dimensions === 2 ? `[| ${inner(shape.element)}, … | … |]` : `[${inner(shape.element)}, …]`;
    case 'tuple':
      return `(${shape.fields.map(inner).join(', ')})`;
    case 'record':
      return `(${shape.fields.map((field) => `${field.name}: ${inner(field.shape)}`).join(', ')})`;
    case 'extended': {
      const type = types.extended.find(({ name }) => name === shape.name);
      if (!type) return undefined;
      const choices = [sampleValue(type.base, types), ...type.left, ...type.right].filter((choice) => choice);
      return depth > 0 ? choices.at(-1) : choices.join(' or ');
    }
    case 'union': {
      const constructors = types.unions.find(({ name }) => name === shape.name)?.constructors ?? [];
      const bySize = constructors.toSorted((one, other) => one.fields.length - other.fields.length);
      const chosen = bySize.at(depth === 0 ? -1 : 0);
      if (!chosen || depth > 2) return undefined;
      const fields = chosen.fields.map((field) => inner(field.shape));
      return fields.length > 0 ? `${chosen.name}(${fields.join(', ')})` : chosen.name;
    }
    default:
      return undefined;
  }
}
