// The build writes this module, and "imports" in package.json says where.
declare module '#agent-script' {
  /** The text of dist/agent.js. */
  export const AGENT_SCRIPT: string;
}
