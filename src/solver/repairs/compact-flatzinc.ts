/**
 * MiniZinc's FlatZinc text lists every member of a set that has a hole, which takes minutes for a wide domain. Its JSON
 * form has ranges. So a run asks for that, and this gives it back as FlatZinc in which such a set is a union of ranges.
 */

type Range = [low: string, high: string];
type Term = string | boolean | Term[] | { set: Range[] } | { string: string } | Call;

interface Annotated {
  ann?: Term[];
  introduced?: boolean;
  defined?: boolean;
  defines?: string;
}
interface Call extends Annotated {
  id: string;
  args: Term[];
}
interface Variable extends Annotated {
  type: string;
  domain?: Range[];
}
interface Row extends Annotated {
  a: Term[];
}
interface Goal extends Annotated {
  method: string;
  objective?: Term;
}

/** Numbers become strings, so that `1.0`, `infinity` and long integers stay as they are written. */
function read<T>(json: string): T {
  const quoted = json.replace(/"([^"\\]*(?:\\.[^"\\]*)*)"|([-+]?(?:\d[\d.e+-]*|infinity))/g, '"$1$2"');
  return JSON.parse(quoted.replace(/\p{Cc}/gu, ' '));
}

const setText = (ranges: Range[]): string => ranges.map((range) => range.join('..')).join(' union ') || '1..0';

function termText(term: Term): string {
  if (typeof term !== 'object') return String(term);
  if (Array.isArray(term)) return `[${term.map(termText).join(',')}]`;
  if ('set' in term) return setText(term.set);
  if ('string' in term) return JSON.stringify(term.string);
  return `${term.id}(${term.args.map(termText).join(',')})${annotationText(term)}`;
}

function annotationText({ ann = [], introduced, defined, defines }: Annotated): string {
  const marks = [introduced && 'var_is_introduced', defined && 'is_defined_var', defines && `defines_var(${defines})`];
  return [...marks.filter(Boolean), ...ann.map(termText)].map((mark) => `:: ${mark}`).join('');
}

function elementType(elements: Term[], types: Map<Term, string>): string {
  const variable = elements.find((element) => types.has(element));
  if (variable) return `var ${types.get(variable)}`;
  const [first = '0'] = elements;
  if (typeof first === 'object') return 'set of int';
  return typeof first === 'boolean' ? 'bool' : /^-?\d+$/.test(first) ? 'int' : 'float';
}

/** MiniZinc prints one variable, array or constraint on each line. Line by line, a large model takes little memory. */
export function compactFlatZinc(json: string): string {
  const types = new Map<Term, string>();
  const items: string[] = [];
  for (const [, key, body] of json.matchAll(/^ +(?:("(?:[^"\\\n]|\\.)*") ?: )?(\{[^\n]*\}),?$/gm)) {
    const item = read<Variable | Row | Call | Goal>(body);
    const name = key && read<string>(key);
    if ('id' in item) items.push(`constraint ${termText(item)}`);
    else if ('type' in item) {
      types.set(name, item.type);
      const members = item.domain && item.type !== 'bool' ? setText(item.domain) : undefined;
      const domain = members ? item.type.replace(/int|float/, members) : item.type;
      items.push(`var ${domain}: ${name}${annotationText(item)}`);
    } else if ('a' in item) {
      const type = `array [1..${item.a.length}] of ${elementType(item.a, types)}`;
      items.push(`${type}: ${name}${annotationText(item)} = ${termText(item.a)}`);
    } else {
      const objective = item.objective === undefined ? '' : ` ${termText(item.objective)}`;
      items.push(`solve ${annotationText(item)} ${item.method}${objective}`);
    }
  }
  return `${items.join(';\n')};\n`;
}
