/**
 * Two tabs take random turns. Typing only ever adds a line that is like no other, so a text is lost exactly when nothing
 * that can be got back starts with it. `SPELTER_FUZZ_SEED` and `SPELTER_FUZZ_RUNS` give other and longer walks.
 */
import fc from 'fast-check';
import {
  choose,
  downloadedZip,
  expect,
  expectText,
  fileTabs,
  giveName,
  notifications,
  Playground,
  storedProjects,
  test,
} from './support.ts';

const SEED = Number(process.env.SPELTER_FUZZ_SEED ?? 1);
const TURNS = Number(process.env.SPELTER_FUZZ_RUNS ?? 39);

/** One of the browser's tabs, and what the model expects of it. */
class Tab extends Playground {
  /** The texts that its Undo toasts stand for, oldest first. */
  undoable: string[] = [];
  /** The texts that must not be lost. The tabs share it. */
  owed: Set<string>;
  list = this.page.getByRole('dialog', { name: 'Your projects' });

  constructor(page, owed) {
    super(page);
    this.owed = owed;
  }

  /** Read in one go, since the other tab may change any of it. */
  shown(): Promise<{ status: string; id: string; name: string; text: string }> {
    return this.page.evaluate(() => ({
      status: document.querySelector('[data-testid=save-status]').textContent,
      id: history.state?.project,
      name: document.querySelector('[aria-label=Files] [aria-selected=true]').textContent,
      text: globalThis.monaco.editor.getEditors()[0].getValue(),
    }));
  }

  /** Waits until the status is true of storage. Whatever it calls saved on the way is owed from then on. */
  async settle(): Promise<void> {
    await expect(async () => {
      const { status, id, name, text } = await this.shown();
      if (status === 'Saved') this.owed.add(text);
      const record = (await storedProjects(this.page)).find((other) => other.id === id);
      expect(status).toBe(record?.deleted ? 'Deleted' : 'Saved');
      expect(record.project.files).toContainEqual({ name, text });
    }).toPass({ timeout: 60_000, intervals: [50, 100, 250] });
  }

  /** Opens the list of projects, unless it is still open, and waits until it is up to date. */
  async showList(): Promise<void> {
    if (await this.list.isHidden()) await choose(this.page, 'Project', 'All projects');
    const kept = (await storedProjects(this.page)).filter(({ deleted }) => !deleted);
    await expect(this.list.getByRole('listitem').or(this.list.getByText('Recently deleted')).first()).toBeVisible();
    await expect(this.list.getByRole('button', { name: /Changed/ })).toHaveCount(kept.length);
  }

  async closeList(): Promise<void> {
    if (await this.list.isVisible()) await this.list.getByRole('button', { name: 'Close' }).press('Enter');
    await expect(this.list).toBeHidden();
  }

  async type(line: string): Promise<void> {
    await this.closeList();
    await this.focusEditor();
    await this.page.keyboard.press('ControlOrMeta+End');
    await this.page.keyboard.insertText(`% ${line}\n`);
    await expect.poll(() => this.text()).toContain(`% ${line}\n`);
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.ready();
    this.undoable = [];
  }

  /** Presses one of the list's buttons of this name, if it has any. */
  async pressInList(name: RegExp, pick: number): Promise<boolean> {
    await this.showList();
    const buttons = await this.list.getByRole('button', { name, disabled: false }).all();
    await buttons[pick % buttons.length]?.press('Enter');
    return buttons.length > 0;
  }
}

/** `mark` is a word that no other turn has, and `pick` a random number. */
const MOVES: Record<string, (tab: Tab, turn: { mark: string; pick: number; other: Tab }) => Promise<unknown>> = {
  type: (tab, { mark }) => tab.type(mark),
  typeInBoth: (tab, { mark, other }) => Promise.all([tab.type(`${mark} here`), other.type(`${mark} there`)]),
  async typeAndReloadAtOnce(tab, { mark }) {
    await tab.type(mark);
    tab.owed.add(await tab.text());
    await tab.reload();
  },
  async reload(tab) {
    const text = await tab.text();
    await tab.reload();
    await expectText(tab, text);
  },
  async newFile(tab, { mark }) {
    await tab.closeList();
    await choose(tab.page, 'Add a file', 'New data file');
    await tab.page.getByRole('button', { name: 'Create' }).press('Enter');
    await expect(tab.page.getByRole('dialog')).toBeHidden();
    await tab.type(mark);
  },
  async renameFile(tab, { mark }) {
    await tab.closeList();
    await choose(tab.page, 'File actions', 'Rename');
    await giveName(tab.page, mark);
    await expect(tab.page.getByRole('dialog')).toBeHidden();
  },
  async deleteFile(tab) {
    await tab.closeList();
    tab.undoable.push(await tab.text());
    await fileTabs(tab.page).and(tab.page.locator('[aria-selected=true]')).press('Delete');
  },
  async undoFile(tab, { pick }) {
    await tab.closeList();
    const buttons = notifications(tab.page).getByRole('button', { name: 'Undo' });
    await expect(buttons).toHaveCount(tab.undoable.length);
    if (tab.undoable.length === 0) return;
    const at = pick % tab.undoable.length;
    await buttons.nth(at).press('Enter');
    await expectText(tab, tab.undoable.splice(at, 1)[0]);
  },
  async newProject(tab, { mark }) {
    await tab.closeList();
    await choose(tab.page, 'Project', 'New project');
    await tab.type(mark);
  },
  async openProject(tab, { pick }) {
    if (await tab.pressInList(/Changed/, pick)) await expect(tab.list).toBeHidden();
  },
  async deleteProject(tab, { pick }) {
    await tab.showList();
    const deleted = async () => (await storedProjects(tab.page)).filter((record) => record.deleted).length;
    const before = await deleted();
    if (await tab.pressInList(/^Delete /, pick)) await expect.poll(deleted).toBe(before + 1);
  },
  async undoProject(tab, { pick }) {
    await tab.showList();
    const deleted = async () => (await storedProjects(tab.page)).filter((record) => record.deleted).length;
    const before = await deleted();
    if (await tab.pressInList(/^Undo deleting/, pick)) await expect.poll(deleted).toBe(before - 1);
  },
  async save(tab) {
    await tab.page.keyboard.press('ControlOrMeta+s');
    await expect(tab.page.getByTestId('save-status')).toHaveText('Saved');
  },
};

/** Every kind of move comes equally often, in a random order. */
function turnsOf(seed: number): { move: string; tab: number; pick: number }[] {
  const names = Object.keys(MOVES);
  const deck = Array.from({ length: TURNS }, (_, at) => names[at % names.length]);
  const [[moves, numbers]] = fc.sample(
    fc.noBias(
      fc.tuple(
        fc.shuffledSubarray(deck, { minLength: TURNS }),
        fc.array(fc.nat(999), { minLength: TURNS, maxLength: TURNS }),
      ),
    ),
    { seed, numRuns: 1 },
  );
  return moves.map((move, at) => ({ move, tab: numbers[at] % 2, pick: numbers[at] >> 1 }));
}

const lost = (owed: Set<string>, texts: string[]): string[] =>
  [...owed].filter((text) => !texts.some((kept) => kept.startsWith(text)));

async function textsInStorage({ page }: Tab): Promise<string[]> {
  const projects = (await storedProjects(page)).map(({ project }) => project);
  const files = projects.flatMap((project) => [...project.files, ...(project.deleted ?? []).map(({ file }) => file)]);
  return files.map(({ text }) => text);
}

/** Brings back every project and every file as a user would, and downloads them all. */
async function textsGotBack(tab: Tab): Promise<string[]> {
  const { page, list } = tab;
  const records = await storedProjects(page);
  const deleted = records.filter((record) => record.deleted).length;
  await tab.showList();
  if (deleted > 0) await list.getByText('Recently deleted').click();
  const rows = list.getByRole('button', { name: /Changed/ });
  for (let left = deleted; left > 0; left--) {
    await list
      .getByRole('button', { name: /^Bring back/ })
      .first()
      .click();
    await expect(rows).toHaveCount(records.length - left + 1);
  }
  const texts = [];
  // A project that gets a file back moves to the top, past those that have been seen to.
  for (const at of records.keys()) {
    await tab.showList();
    await rows.nth(at).click();
    await tab.settle();
    const { id } = await tab.shown();
    for (const _ of records.find((record) => record.id === id).project.deleted ?? []) {
      await choose(page, 'File actions', 'Bring back a file');
      await page
        .getByRole('button', { name: /^Bring back/ })
        .first()
        .press('Enter');
    }
    texts.push(...Object.values((await downloadedZip(page, () => choose(page, 'Project', 'Download as a zip'))).files));
  }
  return texts;
}

for (const [seed, locks] of [
  [SEED, true],
  [SEED + 1, false],
] as const) {
  test(`every text shown as saved can be got back: seed ${seed}, ${locks ? 'with' : 'without'} locks`, async ({
    context,
    playground,
  }) => {
    test.setTimeout(TURNS * 20_000);
    await context.route(/\.wasm$/, () => {});
    if (!locks) await context.addInitScript(() => delete Navigator.prototype.locks);
    const owed = new Set<string>();
    const tabs = [new Tab(playground.page, owed), new Tab(await context.newPage(), owed)];
    await tabs[0].goto('#code=');
    await tabs[0].type('start');
    await tabs[0].settle();
    await tabs[1].goto();

    for (const [at, { move, tab, pick }] of turnsOf(seed).entries()) {
      await test.step(`turn ${at}: ${move} in tab ${tab}`, async () => {
        await MOVES[move](tabs[tab], { mark: `turn${at}`, pick, other: tabs[1 - tab] });
        await tabs[tab].settle();
        await tabs[1 - tab].settle();
        await tabs[tab].settle();
        expect(lost(owed, await textsInStorage(tabs[tab]))).toEqual([]);
      });
    }

    await tabs[1].page.close();
    await tabs[0].reload();
    expect(owed.size).toBeGreaterThan(TURNS / 5);
    expect(lost(owed, await textsGotBack(tabs[0]))).toEqual([]);
  });
}
