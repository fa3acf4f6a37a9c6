import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";

/** A folder that is removed when the calling test, or test file, ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "fv-"));
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}
