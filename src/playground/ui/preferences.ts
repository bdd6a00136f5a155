const chosen = new Map<string, string>();

/** Small choices about the page's look, in `localStorage`. Where that is blocked they last for the visit. */
export const preferences = {
  getItem(key: string): string | null {
    try {
      return chosen.get(key) ?? localStorage.getItem(key);
    } catch {
      return null;
    }
  },

  setItem(key: string, value: string): void {
    chosen.set(key, value);
    try {
      localStorage.setItem(key, value);
    } catch {
      // A look that lasts for one visit only is not worth a message.
    }
  },
};
