// Puppeteer cannot drive WebKit. This is as much of its page as a visitor uses, over WebDriver.

/** The name under which WebDriver refers to an element. */
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
const KEYS = { Tab: "\ue004", End: "\ue010", Home: "\ue011", ArrowRight: "\ue014" };

export async function command(method, url, body) {
  const signal = AbortSignal.timeout(60_000);
  const response = await fetch(url, { method, body: JSON.stringify(body), signal }).catch(
    (cause) => {
      throw new Error(`${method} ${url} got no answer`, { cause });
    },
  );
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error}. ${value.message}`);
  return value;
}

/** Runs in the page. Brings the element into view, and gives its middle if nothing covers that. */
function aimAt(element) {
  element.scrollIntoView({ block: "center" });
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = [left + width / 2, top + height / 2].map(Math.round);
  const hit = element.getRootNode().elementFromPoint(x, y);
  if (!element.contains(hit)) throw new Error(`${element.outerHTML} is under ${hit?.outerHTML}`);
  return { x, y };
}

export function webDriverPage(session) {
  const post = (path, body = {}) => command("POST", session + path, body);
  const evaluate = (use, ...args) =>
    post("/execute/sync", { script: `return (${use})(...arguments)`, args });
  const strike = (keys) => {
    const actions = keys.flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
    return post("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  };
  // WebKit's own element click takes a text input inside a shadow root to be covered.
  const click = async (element) => {
    const actions = [
      { type: "pointerMove", ...(await evaluate(aimAt, element)) },
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ];
    await post("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  };
  const handle = (element) => ({
    asElement: () => element && handle(element),
    evaluate: (use, ...args) => evaluate(use, element, ...args),
    evaluateHandle: async (use, ...args) => handle(await evaluate(use, element, ...args)),
    click: () => click(element),
    type: (text) => strike([...text]),
    async select(value) {
      const find = (select, wanted) => [...select.options].find((each) => each.value === wanted);
      const option = await evaluate(find, element, value);
      await post(`/element/${option[ELEMENT]}/click`);
    },
  });
  return {
    evaluate,
    goto: (url) => post("/url", { url }),
    keyboard: { press: (key) => strike([KEYS[key]]) },
    /** Puppeteer's `>>>` looks inside shadow roots; here it looks inside the calculator's. */
    async $(selector) {
      const find = (inner) =>
        document.querySelector("fv-calculator")?.shadowRoot?.querySelector(inner);
      return handle(await evaluate(find, selector.replace(">>> ", ""))).asElement();
    },
    async $eval(selector, use, ...args) {
      const element = await post("/element", { using: "css selector", value: selector });
      return evaluate(use, element, ...args);
    },
  };
}
