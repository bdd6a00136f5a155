/**
 * JSON can give an enum member any name, such as `O'Hare` or `+`, and MiniZinc's own syntax cannot. Such a member is
 * declared under a stand-in, and the enum gets versions of MiniZinc's printing function that give the real name.
 */
import { needsRespelling } from '../check/declare.ts';
import type { Globals } from '../check/globals.ts';
import { isOperator, quoteName } from '../syntax/index.ts';
import type { Program } from './program.ts';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\x0d', '"': '\\"', '\\': '\\\\' };

export function stringLiteral(text: string): string {
  return `"${text.replace(/[\n\t\r"\\]/g, (character) => ESCAPES[character])}"`;
}

const isWritable = (name: string): boolean => /^[^'\r\n]+$/.test(name) && !isOperator(name) && name !== '==';

export class JsonNames {
  private readonly program: Program;
  private readonly globals: Globals;
  /** By the name in the data. Most names stand for themselves. */
  private readonly standIns = new Map<string, string>();
  private readonly taken = new Set<string>();

  constructor(program: Program, globals: Globals) {
    this.program = program;
    this.globals = globals;
  }

  /** The identifier to write for a name in the data. */
  identifier(name: string): string {
    return needsRespelling(name) ? name : quoteName(this.standIn(name));
  }

  /** The items that make an enum print its members' real names; none if those are the declared ones. */
  printers(type: string, members: string[], hasParts: boolean): string {
    const renamed = members.filter((name) => this.standIn(name) !== name);
    if (renamed.length === 0 || quoteName(type) !== type) return '';
    const print = `_toString_${type}`;
    const head = (given: string): string => `function string: ${print}(${given}: _value, bool: _dzn, bool: _json) =`;
    const spelling = (name: string): string => {
      const [text, json] = [name, `{"e":${JSON.stringify(name)}}`].map(stringLiteral);
      return `if _dzn then showDznId(${text}) elseif _json then ${json} else ${text} endif`;
    };
    const branches = renamed.map((name) => `if _value = ${this.identifier(name)} then ${spelling(name)}`);
    // MiniZinc's own versions take optional values, so these are the closer match, and can still call them.
    const other = hasParts ? `opt ${type}: _other = _value` : 'opt int: _other = enum2int(_value)';
    return `${head(type)}
  ${branches.join('\n  else')}
  else let { ${other} } in ${print}(_other, _dzn, _json) endif;
${head(`array[$U] of ${type}`)}
  "[" ++ join(", ", [${print}(_each, _dzn, _json) | _each in _value]) ++ "]";
`;
  }

  private standIn(name: string): string {
    let chosen = this.standIns.get(name);
    if (chosen === undefined) {
      const isDeclared = this.globals.names.has(name) || this.globals.constructors.has(name) || needsRespelling(name);
      chosen = isDeclared || (isWritable(name) && !this.taken.has(name)) ? name : this.lookalike(name);
      this.standIns.set(name, chosen);
      this.taken.add(chosen);
    }
    return chosen;
  }

  private lookalike(name: string): string {
    const inModel = (text: string): boolean => this.program.files.some(({ tree }) => tree.identifiers.has(text));
    let text = name.replaceAll("'", '’').replace(/[\r\n]/g, ' ');
    while (!isWritable(text) || this.taken.has(text) || inModel(text)) text += ' ';
    return text;
  }
}
