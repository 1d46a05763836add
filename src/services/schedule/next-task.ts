/** Resolves in a later task, so that the browser can handle input and paint first. */
export function nextTask(): Promise<void> {
  // jsdom has no channels.
  if (!globalThis.MessageChannel) return new Promise((resolve) => setTimeout(resolve));
  // Timers are clamped to 4 ms when nested, and to a second in a background tab. Messages are not.
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
