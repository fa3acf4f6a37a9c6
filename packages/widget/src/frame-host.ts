// The entry for fv-calculator-frame.js, which resizes calculator iframes to fit their content.
const frames = (): HTMLIFrameElement[] => [
  ...document.querySelectorAll<HTMLIFrameElement>("iframe[data-fv-frame]"),
];

const heights = new WeakMap<HTMLIFrameElement, { height: number; paper: number }>();
let printing = false;

function fit(frame: HTMLIFrameElement): void {
  const wanted = heights.get(frame)?.[printing ? "paper" : "height"];
  if (!wanted) return;
  const hasBorderBox = getComputedStyle(frame).boxSizing === "border-box";
  frame.style.height = `${wanted + (hasBorderBox ? frame.offsetHeight - frame.clientHeight : 0)}px`;
}

// A sandboxed frame has no origin to check, so the sender is identified by its window.
addEventListener("message", ({ source, data }) => {
  const frame = frames().find(({ contentWindow }) => contentWindow === source);
  if (!frame || data?.type !== "fv-height") return;
  heights.set(frame, { height: Number(data.height), paper: Number(data.paper) });
  fit(frame);
});

for (const type of ["beforeprint", "afterprint"]) {
  addEventListener(type, () => {
    printing = type === "beforeprint";
    frames().forEach(fit);
  });
}

// A frame that loaded before this script has already sent its height, so ask again.
for (const frame of frames()) frame.contentWindow?.postMessage({ type: "fv-measure" }, "*");

export {};
