import type { Exploration } from '../agent/protocol.js';
import { HarnessError } from './harness-error.js';

/** A prompt ends a command with no result, which must not pass for an exploration. */
export function explorationOf(result: Exploration | null): Exploration {
  if (result) return result;
  throw new HarnessError('Could not explore the wizard. A prompt is open. Answer it first.');
}
