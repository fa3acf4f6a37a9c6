// The page at the top of the download. It uses the classic script, since no module loads from a disk.
import { escape } from "./embed.ts";

export const SAMPLE_FILE = "sample.html";

/** Where the scripts are, from the sample page. */
export const SAMPLE_FOLDER = "./fv-calculator/";

export const samplePage = (snippet: string, title: string, language = "en"): string =>
  `<!doctype html>
<html lang="${escape(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escape(title)}</title>
</head>
<body style="max-width: 60rem; margin: 1rem auto; padding: 0 1rem">
${snippet}
</body>
</html>
`;
