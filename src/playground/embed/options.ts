import { readEmbedOptions, type EmbedOptions } from '../../project/link/embed-options.ts';

/** `undefined` on the full page. */
export const EMBED: EmbedOptions | undefined = readEmbedOptions(location.search);
