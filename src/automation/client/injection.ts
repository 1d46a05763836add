import { AGENT_SCRIPT } from '#agent-script';
import type { RequestTracking } from '../agent/protocol.js';

/** What a call gives on a page that has no agent yet. */
export const ABSENT = 'absent';

/** An expression that passes a request and a scope to the page's agent. */
export const callExpression = (request: string, scope: string): string =>
  `window.cleatAgent ? window.cleatAgent.call(${request}, ${scope}) : '${ABSENT}'`;

/** For the start of each page, so that its first requests are tracked too. */
export const trackingScript = (requests: RequestTracking): string =>
  `${AGENT_SCRIPT}\nwindow.cleatAgent.trackRequests(${JSON.stringify(requests)});`;

/**
 * Drivers have no standard error for a page that unloads during a command, so this matches
 * messages.
 */
export const isPageLeaving = ({ message }: Error): boolean =>
  /unloaded|by navigation|navigated|(find|execution) context|belong to the document/i.test(message);
