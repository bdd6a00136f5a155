export { childrenOf, descendants, type Node } from './children.ts';
export { type JsonNode, parseJson } from './json.ts';
export { isKeyword, quoteName } from './names.ts';
export { isOperator, precedenceOf } from './operators.ts';
export { parse, type Parsed } from './parse.ts';
export type * from './tree.ts';
