import { spawnSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The program under test: the one that SAFETYCASE_BINARY names, or else the debug build. */
export const program = process.env.SAFETYCASE_BINARY ?? join(root, "src/SafetyCaseDsl.Cli/bin/Debug/net10.0/safetycase");

export const run = (...call) => spawnSync(program, call, { cwd: root, encoding: "utf8" });

export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "safetycase-")));
  after(() => rmSync(folder, { recursive: true }));
  return folder;
}
