// Installs the last commit, which npm builds in a clone of its own. It takes minutes.
import { pathToFileURL } from "node:url";
import { testInstalled } from "./installed.js";

testInstalled(`git+${pathToFileURL(process.cwd())}`);
