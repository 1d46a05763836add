export { runInChunks, type ChunkOptions } from './run-in-chunks.js';
export { runSequence, type SequenceOptions, type SequenceStep } from './run-sequence.js';
export { setTimeoutOnce } from './set-timeout-once.js';
export { TaskQueue } from './task-queue.js';
