import type { Plugin } from 'vite';

const POLICY = [
  "default-src 'none'",
  // MiniZinc is WebAssembly. No inline script and no `eval` may run.
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  // Monaco writes its theme and its layout as inline styles.
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  // Monaco's underlines are `data:` images, and a tree becomes a PNG by way of a `blob:`.
  "img-src 'self' data: blob:",
  // A `#url=` link may name any host. The page asks the user before it fetches one.
  "connect-src 'self' https: http://localhost:* http://127.0.0.1:*",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
];

/** Puts the policy in the built page itself, so that it holds on any static host. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'spelter:content-security-policy',
    // The development server relies on inline scripts.
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset[^>]*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY.join('; ')}" />`,
      ),
  };
}
