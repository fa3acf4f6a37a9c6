/** The site's home as a path, such as `/` or `/tools/`. */
export const BASE: string = import.meta.env.BASE_URL;

/** The home that the site was built for. */
export const BUILT_HOME: string = new URL(BASE, import.meta.env.SITE).href;

/** In a browser: the home that the site is really served at. */
export const servedHome = (): string => new URL(BASE, location.origin).href;
