/** Holds the page's new timers until the test fires them, so that it need not wait for real time. */
export function holdTimers() {
  const { setTimeout } = window;
  const held = [];
  window.setTimeout = (callback) => -held.push(callback);
  return {
    /** Fires so many, oldest first, each in a task of its own. */
    async fire(count) {
      for (let fired = 0; fired < count && held.length; fired++) {
        held.shift()();
        await new Promise((resolve) => setTimeout(resolve));
      }
    },
    restore: () => (window.setTimeout = setTimeout),
  };
}
