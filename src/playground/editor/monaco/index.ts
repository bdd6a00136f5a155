/** The chunk that holds Monaco. Only `../load.ts` imports it, so the shell paints without it. */
import { followProject } from './documents.ts';
import { followProblems } from './markers.ts';
import { registerSyntax } from './syntax.ts';
import { followTheme } from './theme.ts';

registerSyntax();
followTheme();
followProject();
followProblems();

export { GeneratedMonaco } from './GeneratedMonaco.tsx';
export { SourceMonaco } from './SourceMonaco.tsx';
