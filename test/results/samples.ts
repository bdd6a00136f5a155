/** Values and types for the tests of the results panel's pure parts. */
export const int = (value) => ({ kind: 'int', value });
export const text = (value) => ({ kind: 'string', value });
export const member = (name) => ({ kind: 'enum', text: name });
export const array = (indices, elements) => ({ kind: 'array', indices, elements });
export const record = (fields) => ({
  kind: 'record',
  fields: Object.entries(fields).map(([name, value]) => ({ name, value })),
});
export const term = (type, name, ...args) => ({ kind: 'term', type, name, args });
export const limit = (value) =>
  typeof value === 'string'
    ? { kind: 'extended', type: 'limit', constant: value }
    : { kind: 'extended', type: 'limit', base: int(value) };

export const leaf = (value) => term('tree', 'leaf', limit(value));
export const node = (key, left, right) => term('tree', 'node', int(key), left, right);
export const fullTree = (level) => (level === 1 ? leaf(1) : node(level, fullTree(level - 1), fullTree(level - 1)));

export function listOf(length, last = 0) {
  let list = term('list', 'nil');
  for (let at = 0; at < length; at++) list = term('list', 'cons', int(at === 0 ? last : at), list);
  return list;
}

const scalar = { shape: { kind: 'int' }, text: 'int', slot: 'int1' };
const inner = (name, slot = `${name}1`) => ({ shape: { kind: 'union', name }, text: name, slot });
const union = (name, constructors) => ({
  name,
  constructors: Object.entries(constructors).map(([constructor, fields]) => ({ name: constructor, fields })),
});

export const types = {
  extended: [
    { name: 'limit', base: { kind: 'int' }, baseText: 'int', left: ['negInf'], right: ['undef', 'posInf'] },
    { name: 'truth', base: { kind: 'bool' }, baseText: 'bool', left: [], right: ['maybe'] },
  ],
  unions: [
    union('tree', { leaf: [scalar], node: [scalar, inner('tree'), inner('tree', 'tree2')] }),
    union('list', { nil: [], cons: [scalar, inner('list')] }),
    union('card', { joker: [], pip: [scalar] }),
    union('hand', { none: [], hold: [inner('card'), inner('hand')] }),
    union('forest', { bare: [], grow: [inner('tree'), inner('forest')] }),
  ],
};
