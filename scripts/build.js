import { mkdirSync, rmSync } from "node:fs";
import { buildModules } from "./build/modules.js";
import { buildScript } from "./build/script.js";

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await buildScript();
await buildModules();
