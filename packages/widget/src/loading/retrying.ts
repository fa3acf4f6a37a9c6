/** A first failure may be retried at once. Later ones wait 1, 3, 7 ... seconds, up to this. */
const MAX_WAIT_MS = 60_000;

/**
 * Returns a function whose callers share one load. After a failure the next call loads again, but
 * not so often that a missing file is asked for at every keystroke.
 */
export function retrying<T>(load: (failures: number) => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  let failures = 0;
  let retryAt = Infinity;
  return () => {
    if (loading && Date.now() < retryAt) return loading;
    retryAt = Infinity;
    return (loading = load(failures).catch((error: unknown) => {
      retryAt = Date.now() + Math.min(1000 * (2 ** failures++ - 1), MAX_WAIT_MS);
      throw error;
    }));
  };
}

/** Browsers remember a failed `import()` for the life of the page, so a retry needs a new address. */
export const retryAddress = (address: string, failures: number): string =>
  failures ? `${address}${address.includes("?") ? "&" : "?"}retry=${failures}` : address;

/**
 * Takes the default export of `importChunk`, and after a failure asks for the same file under a new
 * address. Only the bundler knows that file's name, but the browser's error message gives it.
 */
export async function importDefault<T>(
  importChunk: () => Promise<{ default: T }>,
  failures: number,
): Promise<T> {
  try {
    return (await importChunk()).default;
  } catch (error) {
    const [, address] = /imported module: (https?:\S+)$/.exec(String(error)) ?? [];
    if (!failures || !address) throw error;
    const retried = retryAddress(address, failures);
    const chunk = (await import(/* @vite-ignore */ /* webpackIgnore: true */ retried)) as {
      default?: T;
    };
    if (!chunk.default) throw error;
    return chunk.default;
  }
}
