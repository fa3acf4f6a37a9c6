export interface Theme {
  /** The class that the rules select. */
  name: string;
  title: string;
  theme?: "light" | "dark";
  css: string;
}

export const THEMES: Theme[] = [
  { name: "brand", title: "One colour", css: ".brand {\n  --fv-accent: #2563eb;\n}" },
  {
    name: "newsprint",
    title: "Newsprint",
    theme: "light",
    css: `.newsprint {
  --fv-accent: #a3341f;
  --fv-background: #fbf6ec;
  --fv-text: #26201a;
  --fv-font: Georgia, serif;
  --fv-radius: 0px;
}`,
  },
  {
    name: "midnight",
    title: "Midnight",
    theme: "dark",
    css: `.midnight {
  --fv-accent: #b794ff;
  --fv-background: #171233;
  --fv-radius: 28px;
}`,
  },
  {
    name: "bare",
    title: "Restyled through parts",
    css: `.bare {
  --fv-accent: #e08a00;
}
.bare::part(calculator) {
  border: 2px solid #e08a00;
}
.bare::part(future-value) {
  font-family: monospace;
}`,
  },
];
