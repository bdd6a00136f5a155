import { Code, Copy, Download } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { DEFAULT_AUTORUN_SECONDS, embedQuery, type EmbedOptions } from '../../project/link/embed-options.ts';
import { iframeMarkup, LONG_LINK, markdownLink, UNUSABLE_LINK } from '../../project/link/snippets.ts';
import type { Project } from '../../project/project.ts';
import { downloadProject } from '../project/menu/exports.ts';
import { messageOf } from '../project/notes.ts';
import shared from '../project/project.module.css';
import { useProjectStore } from '../project/store.ts';
import { Button, copyText, Input, Notice, Select, Switch } from '../ui/index.ts';
import { addressOf, fragmentFor } from './address.ts';
import { QrCode } from './QrCode.tsx';
import styles from './share.module.css';

const count = (length: number): string => length.toLocaleString('en');

export function ShareOptions(): ReactElement {
  const { project, origin } = useProjectStore();
  const { fragment, refusal } = useMemo(() => tryLink(project, origin), [project, origin]);
  const zipButton = (
    <Button size="small" icon={Download} onClick={() => downloadProject(project)}>
      Download a zip
    </Button>
  );
  if (fragment === undefined) {
    return (
      <Notice tone="warning" actions={zipButton}>
        {refusal}
      </Notice>
    );
  }

  const link = addressOf(fragment);
  return (
    <div className={shared.stack}>
      <div className={styles.copyRow}>
        <SelectableText label="Link" text={link} />
        <Button variant="primary" icon={Copy} onClick={() => copyText(link, 'Link')}>
          Copy link
        </Button>
      </div>
      {link.length > LONG_LINK && (
        <Notice tone="warning" actions={zipButton}>
          This link is long, at {count(link.length)} characters. Some chat and mail programs cut links over{' '}
          {count(LONG_LINK)}.
        </Notice>
      )}
      {['localhost', '127.0.0.1', '[::1]'].includes(location.hostname) && (
        <p className={shared.quiet}>This page is served from your own computer, so its links open only there.</p>
      )}
      <QrCode link={link}>
        <Button size="small" icon={Copy} onClick={() => copyText(markdownLink(project.name, link), 'Markdown')}>
          Copy as Markdown
        </Button>
      </QrCode>
      <EmbedSection title={project.name} fragment={fragment} />
    </div>
  );
}

function tryLink(project: Project, origin: string | undefined): { fragment?: string; refusal?: string } {
  try {
    const fragment = fragmentFor(project, origin);
    if (fragment.length <= UNUSABLE_LINK) return { fragment };
    return {
      refusal: `This project needs a link of ${count(fragment.length)} characters, too many for some browsers.`,
    };
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}

function EmbedSection({ title, fragment }: { title: string; fragment: string }): ReactElement {
  const [options, setOptions] = useState<EmbedOptions>({ readOnly: false });
  const change = (part: Partial<EmbedOptions>): void => setOptions({ ...options, ...part });
  const markup = iframeMarkup(title, addressOf(fragment, embedQuery(options)));
  return (
    <div className={styles.section}>
      <h3>Embed in slides or a course page</h3>
      <div className={styles.options}>
        <Switch checked={options.readOnly} onChange={(readOnly) => change({ readOnly })}>
          Read-only
        </Switch>
        <Switch
          checked={options.autorun !== undefined}
          onChange={(on) => change({ autorun: on ? DEFAULT_AUTORUN_SECONDS : undefined })}
        >
          Runs by itself
        </Switch>
        <Select
          aria-label="Theme of the embed"
          value={options.theme ?? ''}
          onChange={({ target }) => change({ theme: (target.value || undefined) as EmbedOptions['theme'] })}
        >
          <option value="">Reader’s theme</option>
          <option value="light">Light</option>
          <option value="dark">Dark</option>
        </Select>
      </div>
      <div className={styles.copyRow}>
        <SelectableText label="Embed code" text={markup} />
        <Button icon={Code} onClick={() => copyText(markup, 'Embed code')}>
          Copy iframe
        </Button>
      </div>
    </div>
  );
}

function SelectableText({ label, text }: { label: string; text: string }): ReactElement {
  return (
    <Input
      readOnly
      aria-label={label}
      className={shared.code}
      value={text}
      onFocus={({ target }) => target.setSelectionRange(0, text.length, 'backward')}
    />
  );
}
