// The browser's storage. Where it is blocked or full, the site works without remembering.
type Area = "localStorage" | "sessionStorage";

export function load<Value>(area: Area, key: string): Value | undefined {
  try {
    return (JSON.parse(window[area].getItem(key) ?? "null") as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function save(area: Area, key: string, value: unknown): void {
  try {
    window[area].setItem(key, JSON.stringify(value));
  } catch {
    // The page itself still has the value.
  }
}
