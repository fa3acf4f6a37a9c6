// The CSS properties that a snippet or an address may set, each named without its `--fv-`.
// No value of these forms can end a declaration or fetch a file.
const CHECKS = {
  accent: (value: string) => /^#[\da-f]{6}$/i.test(value),
  font: (value: string) =>
    /^[\p{L}\d ,'"-]{1,200}$/u.test(value) && CSS.supports("font", `1px ${value}, serif`),
  radius: (value: string) => /^\d{1,2}px$/.test(value),
};

export type StyleName = keyof typeof CHECKS;

/** An empty value is not set. */
export type Styles = Record<StyleName, string>;

export const STYLE_NAMES = Object.keys(CHECKS) as StyleName[];

export const isStyle = (name: string, value: string): name is StyleName =>
  Object.hasOwn(CHECKS, name) && CHECKS[name as StyleName](value);

export function stylesIn(query: URLSearchParams): Styles {
  const read = (name: StyleName): string => {
    const value = query.get(name) ?? "";
    return isStyle(name, value) ? value : "";
  };
  return { accent: read("accent"), font: read("font"), radius: read("radius") };
}

export function applyStyles({ style }: HTMLElement, styles: Styles): void {
  for (const name of STYLE_NAMES) style.setProperty(`--fv-${name}`, styles[name]);
}

export const styleAttribute = (styles: Styles): string =>
  STYLE_NAMES.filter((name) => styles[name])
    .map((name) => `--fv-${name}: ${styles[name]}`)
    .join("; ");
