import { readFragment } from '../../../project/link/fragment.ts';
import { listNames, ProjectError } from '../../../project/project-error.ts';
import type { ProjectDraft } from '../../../project/project.ts';
import { exampleDraft } from '../../examples/draft.ts';
import { findExample } from '../../examples/index.ts';
import { lessonDraft } from '../../lessons/draft.ts';
import { findLesson } from '../../lessons/index.ts';

export type Resolved =
  | { kind: 'project'; draft: ProjectDraft; origin?: string; notes: string[] }
  | { kind: 'url'; url: URL }
  | { kind: 'broken'; message: string };

/** What a fragment asks for; `undefined` if it is no link to a project. */
export function resolveFragment(fragment: string): Resolved | undefined {
  try {
    const link = readFragment(fragment);
    if (!link || link.kind === 'url') return link;
    if (link.kind === 'project') return { kind: 'project', draft: link.project, notes: link.notes };
    // Ids are made of these characters; what follows is the punctuation of the sentence that held the link.
    const id = /^[\w-]*/.exec(link.id)![0].toLowerCase();
    const draft = builtInDraft(link.kind, id);
    if (draft) return { kind: 'project', draft, origin: `${link.kind}=${id}`, notes: [] };
    const message = `There is no ${link.kind} called “${listNames([link.id])}”. The link may be cut short.`;
    return { kind: 'broken', message };
  } catch (error) {
    if (error instanceof ProjectError) return { kind: 'broken', message: error.message };
    throw error;
  }
}

function builtInDraft(kind: 'example' | 'lesson', id: string): ProjectDraft | undefined {
  if (kind === 'example') {
    const example = findExample(id);
    return example && exampleDraft(example);
  }
  const lesson = findLesson(id);
  return lesson && lessonDraft(lesson);
}
