export { SolutionView } from './values/SolutionView.tsx';
export { ValueView } from './values/ValueView.tsx';
