import type { Expr, Item, Name, Parameter, Pattern, TypeExpr } from './tree.ts';

export type Node = Expr | TypeExpr | Item | Parameter;

function present(...nodes: (Node | undefined)[]): Node[] {
  return nodes.filter((node) => node !== undefined);
}

/** A node's children in source order. Names and patterns are not nodes. Do not change the array: it may be the node's own. */
export function childrenOf(node: Node): Node[] {
  switch (node.kind) {
    case 'literal':
    case 'identifier':
    case 'missing':
    case 'primitive-type':
    case 'generic-type':
    case 'any-type':
    case 'include':
      return [];
    case 'interpolation':
      return node.parts;
    case 'parenthesised':
      return [node.inner];
    case 'set':
    case 'tuple':
      return node.elements;
    case 'array':
      if (node.indices.length === 0) return node.elements;
      return [...node.indices, ...node.elements].toSorted((a, b) => a.start - b.start);
    case 'record':
      return node.fields.map(({ value }) => value);
    case 'comprehension': {
      const generators = node.generators.flatMap(({ source, where }) => present(source, where));
      return node.form === 'call' ? [...generators, node.body] : [...present(node.index, node.body), ...generators];
    }
    case 'index':
      return [node.target, ...node.indices];
    case 'field':
      return [node.target];
    case 'range':
      return present(node.low, node.high);
    case 'unary':
      return [node.operand];
    case 'binary':
    case 'concatenated-type':
      return [node.left, node.right];
    case 'call':
      return node.args.map(({ value }) => value);
    case 'if':
      return [...node.branches.flatMap(({ condition, value }) => [condition, value]), ...present(node.otherwise)];
    case 'let':
      return [...node.items, node.body];
    case 'annotated':
      return [node.inner, ...node.annotations];
    case 'case':
      return [node.subject, ...node.branches.flatMap(({ guard, body }) => present(guard, body))];
    case 'is':
      return [node.subject];
    case 'type-argument':
      return [node.type];
    case 'domain-type':
      return [node.domain];
    case 'set-type':
      return present(node.cardinality, node.element);
    case 'tuple-type':
      return node.fields;
    case 'record-type':
      return node.fields.map(({ type }) => type);
    case 'array-type':
      return [...node.indices.map(({ type }) => type), node.element];
    case 'declaration':
    case 'parameter':
      return [node.type, ...node.annotations, ...present(node.value)];
    case 'assignment':
      return [node.value];
    case 'constraint':
      return present(node.label, node.condition);
    case 'solve':
      return [...node.annotations, ...present(node.objective)];
    case 'output':
      return present(node.section, node.value);
    case 'function':
      return [...present(node.result), ...node.parameters, ...node.annotations, ...present(node.body)];
    case 'enum':
      return [...node.annotations, ...present(node.value)];
    case 'alias':
      return [...node.annotations, node.type];
    case 'union':
      return node.constructors.flatMap(({ fields }) => fields);
    case 'extended':
      return [node.base];
  }
}

/** The nodes and all below them, parents first and in source order. It uses no stack, so any depth is safe. */
export function* descendants(roots: readonly Node[]): Generator<Node> {
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
  }
}

/** The patterns directly inside one. */
export function subpatternsOf(pattern: Pattern): Pattern[] {
  switch (pattern.kind) {
    case 'constructor':
      return pattern.args;
    case 'tuple':
      return pattern.elements;
    case 'alternatives':
      return pattern.options;
    case 'named':
      return [pattern.inner];
    case 'range':
      return [pattern.low ?? [], pattern.high ?? []].flat();
    default:
      return [];
  }
}

export function namesInPattern(pattern: Pattern): Name[] {
  return [...('name' in pattern ? [pattern.name] : []), ...subpatternsOf(pattern).flatMap(namesInPattern)];
}

/** The names of fields in a pattern. */
export function labelsInPattern(pattern: Pattern): Name[] {
  const own = pattern.kind === 'constructor' ? (pattern.labels ?? []) : [];
  return [...own.filter((label) => !!label), ...subpatternsOf(pattern).flatMap(labelsInPattern)];
}

/** The patterns that a node holds. */
export function patternsOf(node: Node): Pattern[] {
  return node.kind === 'case' ? node.branches.map(({ pattern }) => pattern) : node.kind === 'is' ? [node.pattern] : [];
}
