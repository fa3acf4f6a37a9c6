import { mkdirSync } from "node:fs";
import { buildScript } from "./build/script.js";

mkdirSync("dist", { recursive: true });
await buildScript({ watch: true });
