/**
 * The preset dictionary of version 1 links: text that models are likely to repeat, the likeliest last.
 * Every such link depends on each byte of it. A better dictionary needs a new version beside this one.
 */
const WORDS = String.raw`
% This model finds the smallest number of values that satisfy every rule, and shows which of them are the same.
% Try it: change the level, then press Run again to see how many solutions there are, one for each different answer.
`;

export const DICTIONARY_1 = new TextEncoder().encode(JSON.stringify(WORDS));
