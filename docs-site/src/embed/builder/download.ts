// The download, with the owner's own calculator in its sample page.
import { create } from "~/dom.ts";
import { SAMPLE_FILE, SAMPLE_FOLDER, samplePage } from "../sample-page.ts";
import { measureReservedHeight } from "./measure.ts";
import { type Setup, titleOf } from "./setup.ts";
import { snippetOf } from "./snippets.ts";

async function sampleOf(setup: Setup): Promise<string> {
  const local: Setup = { ...setup, kind: "script", folder: SAMPLE_FOLDER };
  const snippet = snippetOf(local, await measureReservedHeight(local));
  return samplePage(snippet, titleOf(setup), setup.attributes.locale);
}

export async function downloadWithSample(url: string, setup: Setup): Promise<void> {
  const [{ strToU8, unzipSync, zipSync }, response] = await Promise.all([
    import("fflate"),
    fetch(url),
  ]);
  const files = unzipSync(new Uint8Array(await response.arrayBuffer()));
  files[SAMPLE_FILE] = strToU8(await sampleOf(setup));
  const zip = new Blob([new Uint8Array(zipSync(files))], { type: "application/zip" });
  const link = { href: URL.createObjectURL(zip), download: "fv-calculator.zip" };
  Object.assign(create("a"), link).click();
}
