export const BUILT_AGENT = 'dist/agent.js';

/** Each client carries the agent in the repository, so that it installs with no Node. */
export const AGENT_COPIES = [
  'clients/python/src/cleat_ui/agent.js',
  'clients/java/src/main/resources/cleat/ui/agent.js',
];
