// What the server tells the editor: the build's catalog, and the site's language and accent.

export type Values = Record<string, string>;

export interface Child {
  tag: string;
  attributes: Values;
}

export interface Option {
  value: string;
  label: string;
}

/** One attribute of an element. */
export interface Setting {
  label: string;
  /** Its label in the modes that have another word for it. */
  modeLabels: Values;
  help: string;
  initial: string;
  options: Option[];
  isList: boolean;
}

interface Data {
  catalog: {
    /** Those besides English. */
    languages: string[];
    /** By tag, and then by name. */
    settings: Record<string, Record<string, Setting>>;
  };
  site: { language: string; accent: string };
}

export const { catalog, site } = Reflect.get(window, "fvCalculatorEditor") as Data;

export const CALCULATOR = "fv-calculator";

export const settingsOf = (tag: string): Record<string, Setting> => catalog.settings[tag] ?? {};

export const childTags = Object.keys(catalog.settings).filter((tag) => tag !== CALCULATOR);
