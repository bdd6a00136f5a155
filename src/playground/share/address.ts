import { shareFragment } from '../../project/link/fragment.ts';
import { createProject, type Project } from '../../project/project.ts';
import { toJson } from '../../project/schema.ts';
import { resolveFragment } from '../project/links/resolve.ts';

/** An unchanged example or lesson keeps its short link. Throws a `ProjectError` for a project that is too large. */
export function fragmentFor(project: Project, origin: string | undefined): string {
  if (origin !== undefined) {
    const resolved = resolveFragment(origin);
    const asText = (some: Project): string => JSON.stringify(toJson(some));
    if (resolved?.kind === 'project' && asText(createProject(resolved.draft)) === asText(project)) return origin;
  }
  return shareFragment(project);
}

/** The address of this site, with `query` in place of its own. */
export function addressOf(fragment: string, query = ''): string {
  return `${location.origin}${location.pathname}${query}#${fragment}`;
}
