// These run in the page, so each stands on its own.

/** Defines `painted(isDone)`, which gives the time just after the first frame in which it holds. */
export function definePainted() {
  window.painted = (isDone) =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        resolve(performance.now());
        // An open port would keep `isDone` alive, and with it the calculator.
        port1.close();
      };
      const look = () => (isDone() ? port2.postMessage(0) : requestAnimationFrame(look));
      requestAnimationFrame(look);
    });
}

/** Sets `timing` to when the script was asked for, and when the figures and a chart were painted. */
export function watchLoad() {
  const roots = () =>
    [...document.querySelectorAll("fv-calculator")].map((each) => each.shadowRoot);
  const hasChart = (root) => root?.querySelector("canvas");
  const hasFigure = (root) => /\d/.test(root?.querySelector('[part~="answer"]')?.textContent);
  const chart = () => [document, ...roots()].some(hasChart);
  const figures = () => (roots().length ? roots().every(hasFigure) : chart());
  window.timing = Promise.all([performance.now(), ...[figures, chart].map(window.painted)]);
}

/** Sets `timing` to the delays from the next key to its figure and to its chart. */
export function watchKey(calculator, textBefore) {
  const find = (selector) => calculator.shadowRoot.querySelector(selector);
  const changes = [
    () => find('[part~="future-value"]').textContent,
    () => find(".reader").getAttribute("aria-valuetext"),
  ].map((read) => {
    const before = read();
    return () => read() !== before;
  });
  const input = find("#rate");
  input.focus();
  input.value = textBefore;
  window.timing = new Promise((resolve) => {
    const onKey = async ({ timeStamp }) => {
      const times = await Promise.all(changes.map(window.painted));
      resolve(times.map((time) => time - timeStamp));
    };
    input.addEventListener("keydown", onKey, { once: true });
  });
}

/** Mounts and removes calculators, each once its chart is drawn, and adds them to `removed`. */
export async function mountAndRemove(markup, count) {
  for (let done = 0; done < count; done++) {
    document.body.innerHTML = markup;
    const calculator = document.querySelector("fv-calculator");
    await window.painted(() => calculator.shadowRoot.querySelector("canvas"));
    calculator.remove();
    (window.removed ??= []).push(new WeakRef(calculator));
  }
}

/** Sets `timing` to the delay from the next move of the rate's thumb to its figures. */
export function watchThumb(calculator) {
  const read = () => calculator.shadowRoot.querySelector(".assumptions").textContent;
  const before = read();
  window.timing = new Promise((resolve) => {
    const onMove = async ({ timeStamp }) =>
      resolve([(await window.painted(() => read() !== before)) - timeStamp]);
    calculator.addEventListener("pointermove", onMove, { once: true });
  });
}

/** Defines `longestWait()`, which gives the longest that a timer has been kept waiting since its last call. */
export function watchWaits() {
  let [last, longest] = [performance.now(), 0];
  setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  });
  window.longestWait = () => {
    const wait = longest;
    longest = 0;
    return wait;
  };
}
