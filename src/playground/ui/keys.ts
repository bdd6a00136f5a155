/** The name of the key that starts most shortcuts on this machine. */
export const MODIFIER_KEY = /Mac|iPhone|iPad/.test(navigator.userAgent) ? 'Cmd' : 'Ctrl';
