import './polyfills.ts';
import './ui/base.css';
import { createRoot } from 'react-dom/client';
import { gatherProblems } from './compiler/problems.ts';
import { compileAsYouType } from './compiler/store.ts';
import { loadEditors } from './editor/load.ts';
import { Embed } from './embed/Embed.tsx';
import { EMBED } from './embed/options.ts';
import { startOffline } from './offline/index.ts';
import { startProjects } from './project/index.ts';
import { engine } from './run/engine.ts';
import { followActivity } from './shell/layout.ts';
import { Shell } from './shell/Shell.tsx';
import { Toasts } from './ui/Toasts.tsx';

gatherProblems();
compileAsYouType();

if (!EMBED) {
  followActivity();
  void startProjects();
  // What is needed first gets the connection first: the editor, the solver, then the copy for offline use.
  void startOffline(loadEditors().then(() => engine.warmUp()));
}

createRoot(document.getElementById('root')!).render(
  <>
    {EMBED ? <Embed /> : <Shell />}
    <Toasts />
  </>,
);
