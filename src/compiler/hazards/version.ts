/** The oldest MiniZinc that has all of a model's syntax, and all the library's names that it uses. */
import type { Analysis } from '../check/check.ts';
import type { Facts } from '../check/facts.ts';
import { contains, isStruct, type Type } from '../check/types.ts';
import { descendants, type Expr, type Node } from '../syntax/index.ts';

export interface Version {
  version: string;
  /** What needs it, such as `tuples and records`. */
  reason?: string;
}

/** Nothing older is told apart. */
const OLDEST = '2.6';

/** What each release added to the library. `name/2` is a form with two arguments of a name that was there before. */
const ADDITIONS: Record<string, RegExp> = {
  '2.6.3': /^no_cse\//,
  '2.7': /^regular(_nfa)?\/4/,
  '2.7.5': /^(arg_val(_weak)?|basic_lns|last_val|round_robin|sol|uniform_on_restart|var_(perm|sqr)_sym)\/|^uniform\/1/,
  '2.8': /^(cumulatives|(output|trace)_to_json_section|promise_commutative|vis_server)\//,
  '2.8.4': /^(computed_domain\/|format_justify_string\/3)/,
  '2.8.5': /^(json_section|string_split)\//,
  '2.9':
    /^(diverse_pairwise|diversity_\w+|enum2int|index2int|(hamming|manhattan)_distance|on_restart)\/|^mzn_in_root_context\/0/,
  '2.9.4': /^(concat_index|select_from_index)_\d\//,
  '2.9.5': /^(sliding_among|zip|unzip)\//,
  '2.10': /^(array_index_shift|shift_index_set|assume|blackbox\w*)\/|^(all_different\/2|cumulatives\/5)$/,
};

const needs = (version: string, reason: string): Version => ({ version, reason });

function ofName(name: string, arity: number): Version | undefined {
  const added = Object.entries(ADDITIONS).findLast(([, pattern]) => pattern.test(`${name}/${arity}`));
  return added && needs(added[0], `\`${name}\``);
}

function ofSyntax(facts: Facts, node: Node): Version | false {
  switch (node.kind) {
    case 'parameter':
      return !!node.value && needs('2.10', 'default arguments');
    case 'set-type':
      return !!node.cardinality && needs('2.10', 'a cardinality in a set type');
    case 'array-type':
      if (node.indices.some(({ binder }) => binder)) return needs('2.10', 'a named index in an array type');
      return node.element.kind === 'array-type' && needs('2.9', 'arrays of arrays');
    case 'tuple-type':
    case 'record-type':
      return node.optional ? needs('2.10', 'optional tuples and records') : needs('2.7', 'tuples and records');
    case 'tuple':
    case 'record':
      return needs('2.7', 'tuples and records');
    case 'function': {
      // MiniZinc 2.7 reads these, but often takes their fields for variables or for parameters wrongly.
      const symbol = facts.symbols.get(node.name);
      const types = symbol?.kind === 'function' ? [symbol.result, ...symbol.parameters.map(({ type }) => type)] : [];
      const holdsArray = (type: Type): boolean => isStruct(type) && contains(type, ({ kind }) => kind === 'array');
      // MiniZinc 2.9.0 cannot evaluate these in an output item.
      if (types.some((type) => contains(type, holdsArray))) return needs('2.10', 'functions on records of arrays');
      return types.some((type) => contains(type, isStruct)) && needs('2.9', 'functions on tuples and records');
    }
    case 'alias':
      return needs('2.7', 'type aliases');
    case 'field':
      return facts.types.get(node.target)?.kind === 'array' && needs('2.9.5', 'a field of a whole array');
    case 'if':
      return !node.otherwise && node.branches.length > 1 && needs('2.9', '`elseif` without `else`');
    case 'comprehension': {
      const isUnnamed = node.generators.some(({ assignment, names }) => assignment && names[0].text === '_');
      return isUnnamed && needs('2.9.5', 'a generator `_ = …`');
    }
    case 'binary': {
      const type = facts.types.get(node.left);
      const joinsTables = node.operator.text === '++' && type?.kind === 'array' && type.indices.length > 1;
      return joinsTables && needs('2.8.6', '`++` on arrays of several dimensions');
    }
    case 'call':
      if (node.args.some(({ name }) => name)) return needs('2.10', 'named arguments');
      return (
        node.args.length === 0 &&
        facts.symbols.get(node.callee)?.kind === 'enum-constructor' &&
        needs('2.9', 'a constructor as a set')
      );
    default:
      return false;
  }
}

function ofType(facts: Facts, node: Node): Version | false {
  const type = facts.types.get(node as Expr);
  const nests = type?.kind === 'array' && contains(type.element, ({ kind }) => kind === 'array');
  return nests && needs('2.9', 'arrays inside arrays');
}

export function versionOf({ program, facts, globals }: Analysis): Version {
  let latest: Version = { version: OLDEST };
  const raise = (found: Version | false | undefined): void => {
    if (found && found.version.localeCompare(latest.version, 'en', { numeric: true }) > 0) latest = found;
  };
  const seen = new Set<string>();
  for (const node of descendants(program.items)) {
    raise(ofSyntax(facts, node));
    raise(ofType(facts, node));
    if (node.kind !== 'call' && (node.kind !== 'identifier' || facts.symbols.has(node))) continue;
    const [name, arity] = node.kind === 'call' ? [node.callee.text, node.args.length] : [node.name, 0];
    const isOwn = globals.functions.has(name) || globals.enumConstructors.has(name);
    if (!isOwn && !seen.has(`${name}/${arity}`)) raise(ofName(name, arity));
    seen.add(`${name}/${arity}`);
  }
  return latest;
}
