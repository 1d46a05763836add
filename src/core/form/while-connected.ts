import type { ReactiveControllerHost } from 'lit';

/** Runs `listen` each time the host is connected, with a signal that aborts when it is taken out. */
export function whileConnected(
  host: ReactiveControllerHost,
  listen: (options: { signal: AbortSignal }) => void,
): void {
  let aborter: AbortController | undefined;
  host.addController({
    hostConnected() {
      aborter = new AbortController();
      listen({ signal: aborter.signal });
    },
    hostDisconnected: () => aborter?.abort(),
  });
}
