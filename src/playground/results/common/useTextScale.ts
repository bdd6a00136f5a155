import { useMemo } from 'react';
import { useAppearance } from '../../ui/index.ts';

/** The size of the page's text against the usual 16 pixels, for pictures that must grow with it. */
export function useTextScale(): number {
  const appearance = useAppearance();
  return useMemo(
    () => (appearance ? parseFloat(getComputedStyle(document.documentElement).fontSize) / 16 : 1),
    [appearance],
  );
}
