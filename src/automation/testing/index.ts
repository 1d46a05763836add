export { PendingEvents, type Payload } from './pending-events.js';
export { whenReady } from './when-ready.js';
