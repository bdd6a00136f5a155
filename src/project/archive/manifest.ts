/** `project.spelter`: all of a zipped project but the text of its files. See docs/formats.md. */
import * as v from 'valibot';
import type { SourceFile } from '../../compiler/source.ts';
import type { Project, ProjectDraft } from '../project.ts';
import { ProjectSchema, toJson } from '../schema.ts';

export const MANIFEST_FILE = 'project.spelter';

const VERSION = 1;

const ManifestSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    ...ProjectSchema.entries,
    version: v.literal(VERSION),
    files: v.array(v.omit(ProjectSchema.entries.files.item, ['text'])),
  }),
);

export function writeManifest(project: Project): string {
  const json = toJson(project);
  const files = json.files?.map(({ name, hidden, readOnly }) => ({ name, hidden, readOnly }));
  return JSON.stringify({ version: VERSION, ...json, files }, null, 2);
}

/** The zip decides which files there are, since people add and remove them by hand. The manifest orders them. */
export function applyManifest(text: string, files: SourceFile[]): ProjectDraft | undefined {
  const parsed = v.safeParse(ManifestSchema, text, { abortEarly: true });
  if (!parsed.success) return undefined;
  const { version: _version, ...manifest } = parsed.output;
  const listed = new Map(manifest.files.map((entry, index) => [entry.name, { entry, index }]));
  const place = ({ name }: SourceFile): number => listed.get(name)?.index ?? manifest.files.length;
  const ordered = files.toSorted((one, other) => place(one) - place(other));
  return { ...manifest, files: ordered.map((file) => ({ ...listed.get(file.name)?.entry, ...file })) };
}
