/** The chunk that holds Monaco. Only `../load.ts` imports it, so the shell paints without it. */
import { registerAssistance } from './assistance.ts';
import { registerCompletion } from './completion.ts';
import { followProject } from './documents.ts';
import { followProblems } from './markers.ts';
import { registerNavigation } from './navigation.ts';
import { registerRename } from './rename.ts';
import { registerSyntax } from './syntax.ts';
import { followTheme } from './theme.ts';

registerSyntax();
registerAssistance();
registerCompletion();
registerNavigation();
registerRename();
followTheme();
followProject();
followProblems();

export { GeneratedMonaco } from './GeneratedMonaco.tsx';
export { SourceMonaco } from './SourceMonaco.tsx';
