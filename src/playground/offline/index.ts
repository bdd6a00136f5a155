export { OfflineNotice, OfflineStatus } from './OfflineStatus.tsx';
export { startOffline } from './service-worker.ts';
export { UpdateNotice } from './UpdateNotice.tsx';
