/** Keeps the open page out of the back/forward cache, which does not take one that holds a lock. */
export const keepOutOfPageCache = (driver) =>
  driver.executeScript(`addEventListener('unload', () => {});
    window.held = new Promise(() => {});
    return new Promise((granted) => navigator.locks?.request(crypto.randomUUID(), () => (granted(), held)) ?? granted())`);
