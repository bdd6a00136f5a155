/** Solutions as ordinary JavaScript, for checks that share nothing with the compiler. */

/** A term is `[constructor, ...fields]`; a constant, an enum member or a constructor without fields is its name. */
function plain(value) {
  switch (value.kind) {
    case 'enum':
      return value.text;
    case 'extended':
      return value.constant ?? plain(value.base);
    case 'term':
      return value.args.length > 0 ? [value.name, ...value.args.map(plain)] : value.name;
    case 'record':
      return plainFields(value.fields);
    case 'array': {
      const elements = value.elements.map(plain);
      const [rows, columns] = value.indices;
      return columns
        ? rows.map((_, row) => elements.slice(row * columns.length, (row + 1) * columns.length))
        : elements;
    }
    default:
      return value.value;
  }
}

function plainFields(fields) {
  return Object.fromEntries(fields.map(({ name, value }) => [name, plain(value)]));
}

export function plainSolution({ values }) {
  return plainFields(values.variables);
}

export const range = (low, high) => Array.from({ length: Math.max(0, high - low + 1) }, (_, index) => low + index);

export const sum = (numbers) => numbers.reduce((total, number) => total + Number(number), 0);

/** Every list of `length` choices. */
export function tuples(choices, length) {
  return length === 0 ? [[]] : tuples(choices, length - 1).flatMap((rest) => choices.map((first) => [first, ...rest]));
}

export function permutations(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((first, index) => permutations(items.toSpliced(index, 1)).map((rest) => [first, ...rest]));
}

/** For comparing collections in any order, with repeats counted. */
export const bag = (items) => items.map((item) => JSON.stringify(item)).toSorted();
