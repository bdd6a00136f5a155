/** A project as the browser keeps it, and the rule that keeps two tabs from overwriting each other. */
import * as v from 'valibot';
import { createProject, type Project } from './project.ts';
import { ProjectSchema } from './schema.ts';

export const STORAGE_VERSION = 1;

const RevisionSchema = v.object({
  /** Stands for one opening of the project in one tab. */
  writer: v.string(),
  /** Counts that writer's changes. */
  count: v.number(),
});

const DeletedFileSchema = v.object({
  file: ProjectSchema.entries.files.item,
  time: v.number(),
  index: v.number(),
  model: v.optional(v.picklist(['chosen', 'default'])),
  data: v.array(v.string()),
  onlyTab: v.optional(v.boolean()),
  replaced: v.optional(v.boolean()),
});

const KeptProjectSchema = v.object({
  ...ProjectSchema.entries,
  deleted: v.fallback(v.optional(v.array(DeletedFileSchema)), undefined),
});

const StoredProjectSchema = v.object({
  version: v.literal(STORAGE_VERSION),
  id: v.string(),
  /** In milliseconds since 1970. */
  changed: v.number(),
  revision: RevisionSchema,
  /** The revision that the writer began from. */
  base: v.optional(RevisionSchema),
  /** The short link that the project began as, such as `lesson=terms`. */
  origin: v.optional(v.string()),
  /** The checksum of the link that it began as, short or long. */
  source: v.optional(v.string()),
  /** When the user deleted it. It is kept for a while, and any later change brings it back. */
  deleted: v.optional(v.number()),
  project: v.pipe(KeptProjectSchema, v.transform<v.InferOutput<typeof KeptProjectSchema>, Project>(createProject)),
});

export type StoredProject = v.InferOutput<typeof StoredProjectSchema>;

/** No limit applies here: what the user could type, they get back. */
export function readStored(record: unknown): StoredProject | undefined {
  const parsed = v.safeParse(StoredProjectSchema, record);
  return parsed.success ? parsed.output : undefined;
}

/** What to do with `next` when storage holds `record` under its id. */
export function decideSave(next: StoredProject, record: unknown): 'write' | 'skip' | 'copy' {
  if (record === undefined) return 'write';
  const revision = readStored(record)?.revision;
  if (!revision) return 'copy';
  if (revision.writer === next.revision.writer) return revision.count < next.revision.count ? 'write' : 'skip';
  return sameRevision(revision, next.base) ? 'write' : 'copy';
}

export function sameRevision(one: StoredProject['revision'], other: StoredProject['base']): boolean {
  return one.writer === other?.writer && one.count === other.count;
}

/** `name`, or else `name (2)`, `name (3)`… */
export function unusedProjectName(name: string, taken: readonly string[]): string {
  const stem = name.replace(/ \(\d{1,2}\)$/, '');
  let candidate = name;
  for (let count = 2; taken.includes(candidate); count++) candidate = `${stem} (${count})`;
  return candidate;
}

export function copyName(name: string): string {
  return `${name} (copy)`;
}

/** A writer has one copy at most, so saving the same change twice does no harm. */
export function asCopy(stored: StoredProject): StoredProject {
  const project = { ...stored.project, name: copyName(stored.project.name) };
  return { ...stored, id: `${stored.revision.writer}-copy`, base: undefined, project };
}
