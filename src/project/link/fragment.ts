/** Reads and writes the part of a link after its `#`. */
import { checkSize } from '../limits.ts';
import { orRefuse, ProjectError } from '../project-error.ts';
import { createProject, DEFAULT_MODEL_NAME, type Project } from '../project.ts';
import type { Imported } from '../schema.ts';
import { importOfficialProject } from './official.ts';
import { DAMAGED_LINK, packProject, unpackProject } from './packed.ts';

export type Link =
  ({ kind: 'project' } & Imported) | { kind: 'example' | 'lesson'; id: string } | { kind: 'url'; url: URL };

/** `undefined` for a fragment that is no link to a project. Throws a `ProjectError` for one that is broken. */
export function readFragment(fragment: string): Link | undefined {
  // Some mail and chat programs escape the `=`.
  const start = /^#?(share|code|project|url|example|lesson)(?:=|%3D)/i.exec(fragment);
  if (!start) return undefined;
  const key = start[1].toLowerCase();
  const value = fragment.slice(start[0].length);
  if (key === 'share') return { kind: 'project', ...unpackProject(value) };

  const text = orRefuse(DAMAGED_LINK, () => decodeURIComponent(value));
  checkSize('This link', text.length);
  if (key === 'example' || key === 'lesson') return { kind: key, id: text };
  if (key === 'url') return { kind: 'url', url: webAddress(text) };
  if (key === 'code') {
    return { kind: 'project', project: createProject({ files: [{ name: DEFAULT_MODEL_NAME, text }] }), notes: [] };
  }
  const json: unknown = orRefuse(DAMAGED_LINK, () => JSON.parse(text));
  return { kind: 'project', ...importOfficialProject(json, 'This link') };
}

export function shareFragment(project: Project): string {
  return `share=${packProject(project)}`;
}

function webAddress(text: string): URL {
  const refusal = 'This link should name a file on the web, by an address that starts with https://.';
  const hasScheme = /^[a-z][a-z+-]*:(?!\d)/i.test(text.trim());
  const url = orRefuse(refusal, () => new URL(hasScheme ? text : `https://${text.trim()}`));
  // `https://trusted.example@other.example` would read as one host and reach another.
  if (!/^https?:$/.test(url.protocol) || url.username || url.password) throw new ProjectError(refusal);
  return url;
}
