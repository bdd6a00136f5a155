/** What translation needs to know of MiniZinc's own operations, beyond their signatures. */
export interface OperationTraits {
  /** It has a value for all operands that have one. */
  total: boolean;
  /** On variables it needs no product, quotient or set operation. */
  linear: boolean;
}

const TABLE: [names: string, OperationTraits][] = [
  ['+ - ++ bool2int int2float enum2int sum count card', { total: true, linear: true }],
  ['min max array1d array2d array3d array4d array5d array6d', { total: false, linear: true }],
  ['* product abs union intersect diff symdiff length', { total: true, linear: false }],
  ['format format_justify_string int_search', { total: true, linear: false }],
  // The forms that the core writes as operations.
  ['[] {} () . " :: .. ..< <.. <..<', { total: true, linear: false }],
];

const BY_NAME = new Map(TABLE.flatMap(([names, traits]) => names.split(' ').map((name) => [name, traits] as const)));

export function operationCalled(name: string): OperationTraits {
  return BY_NAME.get(name) ?? { total: name.startsWith('index_set'), linear: false };
}
