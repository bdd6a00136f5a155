import { AxeBuilder } from '@axe-core/playwright';
import { expect, type JSHandle, type Locator, type Page } from '@playwright/test';

/** The page as a user meets it. */
export class Playground {
  readonly page: Page;
  readonly results: Locator;
  readonly editor: Locator;
  readonly problems: Locator;
  readonly runButton: Locator;
  readonly stopButton: Locator;

  constructor(page: Page) {
    this.page = page;
    this.results = page.getByRole('region', { name: 'Results', exact: true });
    this.editor = page.getByTestId('source-editor');
    this.problems = page.getByRole('region', { name: 'Problems' });
    this.runButton = page.getByRole('button', { name: 'Run', exact: true });
    this.stopButton = page.getByRole('button', { name: 'Stop', exact: true });
  }

  /** Visits the page, with a fragment such as `#example=adder`, and waits for the editor. */
  async goto(fragment = ''): Promise<void> {
    await this.page.goto(`./${fragment}`);
    await this.ready();
  }

  async ready(): Promise<void> {
    await expect(this.editor.locator('.view-line').first()).toBeVisible();
  }

  async open(model: string): Promise<void> {
    await this.goto(`#code=${encodeURIComponent(model)}`);
    await expect.poll(() => this.text()).toBe(model);
  }

  /** Monaco's own object, for what the document does not show. */
  monacoIn(pane = this.editor): Promise<JSHandle> {
    return pane.evaluateHandle((element) =>
      globalThis.monaco.editor.getEditors().find((editor) => element.contains(editor.getContainerDomNode())),
    );
  }

  /** The whole text of the open file, as the editor holds it. */
  async text(): Promise<string> {
    return (await this.monacoIn()).evaluate((editor) => editor?.getValue() ?? '');
  }

  async selection(): Promise<{ line: number; column: number; text: string }> {
    return (await this.monacoIn()).evaluate((editor) => {
      const range = editor.getSelection();
      return { line: range.startLineNumber, column: range.startColumn, text: editor.getModel().getValueInRange(range) };
    });
  }

  /** Scrolls to the first `text` of an editor, and gives the point on the screen of the character `into` it. */
  async pointAt(text: string, into = 0, pane = this.editor): Promise<[x: number, y: number]> {
    await this.page.evaluate(() => document.fonts.ready);
    return (await this.monacoIn(pane)).evaluate(
      (editor, wanted) => {
        const offset = editor.getValue().indexOf(wanted.text);
        if (offset < 0) throw new Error(`The editor does not hold ${wanted.text}`);
        const position = editor.getModel().getPositionAt(offset + wanted.into);
        editor.revealPosition(position, globalThis.monaco.editor.ScrollType.Immediate);
        editor.render(true);
        const { left, top, height } = editor.getScrolledVisiblePosition(position);
        const box = editor.getDomNode().getBoundingClientRect();
        return [box.left + left + 2, box.top + top + height / 2];
      },
      { text, into },
    );
  }

  async clickAt(text: string, into = 0, pane = this.editor): Promise<void> {
    // A hover that is still open would take the click.
    await this.page.mouse.move(0, 0);
    await expect(this.page.locator('.monaco-hover:visible')).toHaveCount(0);
    await this.page.mouse.click(...(await this.pointAt(text, into, pane)));
  }

  async focusEditor(): Promise<void> {
    await this.editor.getByRole('textbox').first().focus();
  }

  /** Pastes over the whole of the open file. */
  async setText(text: string): Promise<void> {
    await this.focusEditor();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, text);
    await expect.poll(() => this.text()).toBe(text);
  }

  /** Presses Run, and returns at once. */
  async start(): Promise<void> {
    await this.runButton.click();
  }

  /** Presses Run, and waits for the run to end. */
  async run(): Promise<void> {
    await this.start();
    await this.finished();
  }

  async finished(): Promise<void> {
    await this.reaches('done');
  }

  async reaches(phase: 'compiling' | 'loading' | 'flattening' | 'searching' | 'done'): Promise<void> {
    await expect(this.page.locator('[data-run-phase]')).toHaveAttribute('data-run-phase', phase, { timeout: 120_000 });
  }

  async chooseSolver(name: string): Promise<void> {
    await this.page.getByRole('button', { name: /^Solver:/ }).click();
    await this.page.getByRole('menuitemradio', { name: new RegExp(`^${name}`) }).click();
  }

  async setAllSolutions(on = true): Promise<void> {
    await this.page.getByRole('checkbox', { name: 'All solutions' }).first().setChecked(on);
  }

  async setTimeLimit(seconds: number): Promise<void> {
    await this.page.getByRole('button', { name: 'Solver settings' }).click();
    await this.page.getByLabel(/^Time limit/).fill(String(seconds));
    await this.page.keyboard.press('Escape');
  }

  /** Keeps matching requests waiting until the returned function is called. */
  async holdBack(url: RegExp): Promise<() => void> {
    let release = (): void => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    await this.page.route(url, (route) => released.then(() => route.continue()));
    return release;
  }

  /** For a test that solves nothing: the solver's warm-up would be most of its cost. */
  async withoutSolver(): Promise<void> {
    await this.holdBack(/\.wasm$/);
  }

  /** Fails on any finding that axe rates serious or critical. */
  async expectAccessible(): Promise<void> {
    const { violations } = await new AxeBuilder({ page: this.page }).analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    const found = serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
    expect(found).toEqual([]);
  }
}
