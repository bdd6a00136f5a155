/** The query of an embed's address: `?embed&readonly&autorun=10&theme=dark`. */

export interface EmbedOptions {
  readOnly: boolean;
  /** Run at once, for this many seconds at most. */
  autorun?: number;
  theme?: 'light' | 'dark';
}

export const DEFAULT_AUTORUN_SECONDS = 10;
/** Nobody asked for a self-running embed's work, so it may not keep a reader's machine busy for long. */
export const MAX_AUTORUN_SECONDS = 60;

/** `undefined` unless the query asks for an embed. */
export function readEmbedOptions(search: string): EmbedOptions | undefined {
  const query = new URLSearchParams(search);
  const isOn = (name: string): boolean => query.has(name) && !['0', 'false'].includes(query.get(name)!);
  if (!isOn('embed')) return undefined;
  const seconds = Number(query.get('autorun'));
  const theme = query.get('theme');
  return {
    readOnly: isOn('readonly'),
    autorun: isOn('autorun')
      ? Math.min(seconds > 0 ? seconds : DEFAULT_AUTORUN_SECONDS, MAX_AUTORUN_SECONDS)
      : undefined,
    theme: theme === 'light' || theme === 'dark' ? theme : undefined,
  };
}

export function embedQuery({ readOnly, autorun, theme }: EmbedOptions): string {
  const parts = ['embed', readOnly && 'readonly', autorun && `autorun=${autorun}`, theme && `theme=${theme}`];
  return `?${parts.filter(Boolean).join('&')}`;
}
