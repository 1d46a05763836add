/** Stands for the time that a server takes to answer. */
export const latency = (milliseconds = 300) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
