/** The checker types plain MiniZinc as MiniZinc does, since an extension may be handed the result. */
import { expect, test } from 'vitest';
import { describeType } from '../../src/compiler/check/types.ts';
import { analyse } from '../../src/compiler/index.ts';
import { inputOf } from '../solve.ts';

const DECLARATIONS = 'enum E = {a, b}; opt bool: flag; opt float: share; array[E] of var E: next;';

test.each([
  ['occurs(flag)', 'bool'],
  ['deopt(share)', 'float'],
  ['complete', 'ann'],
  ['complete()', 'var bool'],
  ['int_search(next, first_fail, indomain_min, complete)', 'ann'],
  ['enum_next(next[a])', 'var E'],
  ['[e | e in E where next[e] = a]', 'array[int] of var opt E'],
])('%s is %s', (expression, type) => {
  const { globals } = analyse(inputOf(`${DECLARATIONS} any: value = ${expression};`));
  expect(describeType(globals.names.get('value').type)).toBe(type);
});

test.each([
  ['forall(e in E)(next[e] = a)', 'array[$T] of var bool'],
  ['sum(next)', 'array[$T] of var int'],
  ['sum([1, 2])', 'array[$T] of int'],
  ['sum([1.5])', 'array[$T] of float'],
  ['sum(e in E where next[e] = a)(1)', 'array[int] of var opt int'],
  ['sum([share])', 'array[int] of opt float'],
])('%s is the version for %s', (expression, parameter) => {
  const { facts, globals } = analyse(inputOf(`${DECLARATIONS} any: value = ${expression};`));
  const { signature } = facts.resolutions.get(globals.names.get('value').value);
  expect(describeType(signature.parameters[0].type)).toBe(parameter);
});

test('an enum variable such as $$E is a number, and not a set', () => {
  const { facts, program } = analyse(inputOf('function var int: f(var $$E: x) = enum2int(x);'));
  expect(describeType(facts.types.get(program.items[0].body))).toBe('var int');
});
