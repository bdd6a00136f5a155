/** Rewrites `t.key` as tests and projections. */
import { unparenthesised } from '../check/facts.ts';
import { holdersOf } from '../check/named-fields.ts';
import { readsTerm } from '../check/termination.ts';
import { BOOL, type UnionType } from '../check/types.ts';
import type { Expr } from '../syntax/index.ts';
import type { FieldAccess } from '../syntax/tree.ts';
import { disjunction, letIn, named, typeOver } from './build.ts';
import type { Arm, Core, Define } from './core.ts';
import { convertedIn } from './instances.ts';
import { operand, type Scope } from './scope.ts';

/** Gives `apply` of the field's value, which is evaluated only where the term has that field. */
function withField(scope: Scope, node: FieldAccess, apply: (value: Core) => Core, waits: boolean): Core {
  const read = (given: Core): Core => {
    const items: Define[] = [];
    const subject = named(given, 'whole', items);
    const holders = holdersOf((subject.type as UnionType).symbol, node.field.text);
    const arms = holders.map(({ constructor: symbol, at, domain }): Arm => ({
      tests: [{ kind: 'test', subject, symbol, type: typeOver(BOOL, [subject]), span: node }],
      overlaps: [],
      bindings: [],
      body: apply({ kind: 'project', subject, symbol, at, type: typeOver(domain.type, [subject]), span: node }),
    }));
    const [{ body }] = arms;
    const condition = disjunction(
      arms.flatMap(({ tests }) => tests),
      node,
    );
    const value: Core = arms.length > 1 || waits ? { kind: 'choice', arms, type: body.type, span: body.span } : body;
    return letIn([...items, { kind: 'require', condition }], value);
  };
  return waits ? withArgument(scope, node.target, read) : read(operand(scope, node.target));
}

export function elaborateField(scope: Scope, node: FieldAccess): Core {
  return withField(scope, node, (value) => value, false);
}

/** True for an argument that is a named field, and itself a term. */
export function isSubterm({ elaborator: { analysis } }: Scope, given: Expr): boolean {
  const expr = unparenthesised(given);
  return readsTerm(analysis.facts, expr) && analysis.facts.types.get(expr)!.kind === 'union';
}

/** MiniZinc makes a call even on an undefined argument, so a recursion into a field would never end. */
export function withArgument(scope: Scope, given: Expr, apply: (value: Core) => Core): Core {
  if (!isSubterm(scope, given)) return apply(operand(scope, given));
  const wanted = scope.elaborator.analysis.facts.conversions.get(given);
  return withField(
    scope,
    unparenthesised(given) as FieldAccess,
    (value) => apply(wanted ? convertedIn(scope, value, wanted) : value),
    true,
  );
}
