export { FileTabs } from './files/FileTabs.tsx';
export { openLink } from './links/navigation.ts';
export { ProjectMenu } from './menu/ProjectMenu.tsx';
export { checkerFor, compileForRun } from './parameters/ask.ts';
export { ProjectNotices } from './ProjectNotices.tsx';
export { SolverSettings } from './SolverSettings.tsx';
export { startProjects } from './start.ts';
