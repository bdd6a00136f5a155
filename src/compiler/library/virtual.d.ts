// These modules come from tooling/library-plugin.ts.

declare module 'virtual:minizinc-library' {
  const library: import('./library.ts').Library;
  export default library;
}

declare module 'virtual:minizinc-docs' {
  const docs: import('./library.ts').LibraryDocs;
  export default docs;
}
