// The entry of dist/agent.js, the script that a client injects.
import { Agent } from './agent.js';

// Not enumerable, since a page may copy or check its own globals.
if (!('cleatAgent' in window)) {
  let agent = new Agent(document);
  Object.defineProperty(window, 'cleatAgent', {
    // A frame keeps its window when its first, empty document is replaced.
    get: () => (agent.document === document ? agent : (agent = new Agent(document))),
  });
}
