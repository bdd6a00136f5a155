import type { Value } from '../../../solver/index.ts';
import { isBooleanGrid } from './cells.ts';

/** A value's type in a word or two, where the picture does not say it already. */
export function describeType(value: Value): string {
  switch (value.kind) {
    case 'extended':
    case 'term':
      return value.type;
    case 'array': {
      const element = value.elements.length > 0 ? describeType(value.elements[0]) : '';
      const size = value.indices.length > 1 ? value.indices.map((set) => set.length).join(' × ') : '';
      if (isBooleanGrid(value)) return `${size}, ● is true`;
      return [size, element && `${size ? '' : 'array '}of ${element}`].filter(Boolean).join(' ');
    }
    default:
      return '';
  }
}
