export { openShareDialog, ShareButton } from './ShareButton.tsx';
