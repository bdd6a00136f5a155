/**
 * MiniZinc resolves each file of its library one path component at a time, and the build answers each "not a link" and
 * "no such file" by throwing and catching an exception. That is the larger part of a small model's run in Chromium.
 */

/** A node of Emscripten's file system. */
export interface FileNode {
  mode: number;
  /** A folder's entries. */
  contents: Record<string, FileNode>;
  mounted?: unknown;
}

export interface PathAccess {
  root(): FileNode;
  memory(): Uint8Array;
}

type SystemCall = (...args: number[]) => number;

/**
 * Gives those two answers without an exception, and leaves all else to the build. Node's host sends this function to
 * its workers as text, so it refers to nothing outside itself.
 */
export function shortenPathCalls(imports: WebAssembly.Imports, access: PathAccess): WebAssembly.Imports {
  const [KIND, FOLDER, FILE] = [0o170000, 0o040000, 0o100000];
  const [NOT_A_LINK, NO_SUCH_FILE] = [-28, -44];
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

  /** Nothing for a path that is relative, or that meets a link, a device or a mount. */
  function find(address: number): 'found' | 'missing' | undefined {
    const memory = access.memory();
    const start = address >>> 0;
    const path = decoder.decode(memory.subarray(start, memory.indexOf(0, start)));
    if (!path.startsWith('/')) return undefined;
    let node = access.root();
    for (const name of path.split('/')) {
      if (name === '') continue;
      if (name === '.' || name === '..' || (node.mode & KIND) !== FOLDER) return undefined;
      if (!Object.hasOwn(node.contents, name)) return 'missing';
      node = node.contents[name];
      if (node.mounted || ((node.mode & KIND) !== FOLDER && (node.mode & KIND) !== FILE)) return undefined;
    }
    return 'found';
  }

  // The build's imports have short names, so its version is pinned.
  const { xa: readLinkAt, Fa: stat, Da: linkStat } = imports.a as Record<string, SystemCall>;
  const unlessMissing =
    (original: SystemCall): SystemCall =>
    (path, buffer) =>
      find(path) === 'missing' ? NO_SUCH_FILE : original(path, buffer);
  const readLink: SystemCall = (folder, path, buffer, size) => {
    const answer = size > 0 && find(path);
    if (!answer) return readLinkAt(folder, path, buffer, size);
    return answer === 'found' ? NOT_A_LINK : NO_SUCH_FILE;
  };
  return { a: { ...imports.a, xa: readLink, Fa: unlessMissing(stat), Da: unlessMissing(linkStat) } };
}
