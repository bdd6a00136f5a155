import { expect, test } from 'vitest';
import { shortenPathCalls } from './path-calls.ts';

const [NOT_A_LINK, NO_SUCH_FILE, FROM_THE_BUILD] = [-28, -44, 7];

const folder = (contents, mounted) => ({ mode: 0o040777, contents, mounted });
const file = { mode: 0o100666, contents: new Uint8Array(3) };
const root = folder({
  lib: folder({ 'all.mzn': file, 'café.mzn': file }),
  link: { mode: 0o120777 },
  device: { mode: 0o020666 },
  proc: folder({}, {}),
});

function answers(path) {
  const memory = new TextEncoder().encode(`....${path}\0/beyond`);
  const build = () => FROM_THE_BUILD;
  const { a } = shortenPathCalls(
    { a: { xa: build, Fa: build, Da: build } },
    { root: () => root, memory: () => memory },
  );
  return { readLink: a.xa(-100, 4, 0, 4096), stat: a.Fa(4, 0), linkStat: a.Da(4, 0) };
}

test.each(['/', '/lib', '/lib/', '//lib//all.mzn', '/lib/café.mzn'])('%s is no link', (path) => {
  expect(answers(path)).toEqual({ readLink: NOT_A_LINK, stat: FROM_THE_BUILD, linkStat: FROM_THE_BUILD });
});

test.each(['/none', '/none/all.mzn', '/lib/none.mzn', '/lib/constructor'])('%s is missing', (path) => {
  expect(answers(path)).toEqual({ readLink: NO_SUCH_FILE, stat: NO_SUCH_FILE, linkStat: NO_SUCH_FILE });
});

test.each(['', 'lib', '/lib/../lib', '/./lib', '/link', '/link/all.mzn', '/device', '/proc/3', '/lib/all.mzn/1'])(
  '"%s" is left to the build',
  (path) => {
    expect(answers(path)).toEqual({ readLink: FROM_THE_BUILD, stat: FROM_THE_BUILD, linkStat: FROM_THE_BUILD });
  },
);
