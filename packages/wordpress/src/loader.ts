// The only script that the page loads by a tag. A cache plugin may move, combine or minify it,
// while the module, uPlot and the languages stay in the plugin's folder.

const modulePath: unknown = Reflect.get(window, "fvCalculatorModule");
const loaderUrl =
  document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : "";

/** Imports from the page's origin, since a module on a CDN needs CORS headers. */
async function importFromPageOrigin(): Promise<unknown> {
  // An element's id also shows as a property of the window.
  if (typeof modulePath !== "string")
    throw new Error("The calculator's address has not been given.");
  return import(/* @vite-ignore */ location.origin + modulePath);
}

function importRelativeToLoader(): Promise<unknown> {
  return import(/* @vite-ignore */ loaderUrl.replace("loader.js", "calculator/fv-calculator.js"));
}

void importFromPageOrigin().catch((error: unknown) => {
  if (!loaderUrl.includes("/loader.js")) throw error;
  return importRelativeToLoader();
});
