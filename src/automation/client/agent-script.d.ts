/** The text of dist/agent.js. The build writes the module, which `#agent-script` names. */
export declare const AGENT_SCRIPT: string;
