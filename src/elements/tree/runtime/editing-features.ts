export { editing } from '../features/editing.js';
export { history } from '../features/history.js';
export { move } from '../features/move.js';
export { removal } from '../features/removal.js';
export { rename } from '../features/rename.js';
