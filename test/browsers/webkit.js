import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { listen } from "../../scripts/static-server.js";
import { required } from "../support/programs.js";
import { eventually } from "../support/visitor.js";
import { command, webDriverPage } from "./webdriver.js";

async function freePort() {
  const server = await listen();
  server.close();
  return new URL(server.origin).port;
}

/** WebKitGTK has no headless mode, so its driver runs on a virtual screen. */
function startDriver(port) {
  required("xauth", "xauth");
  const xvfb = required("xvfb", "xvfb-run");
  const driver = required("webkit2gtk-driver", "WebKitWebDriver");
  const home = mkdtempSync(join(tmpdir(), "fv-webkit-"));
  const screen = ["-a", "-f", join(home, "Xauthority"), "-s", "-screen 0 1280x1200x24"];
  const child = spawn(xvfb, [...screen, driver, `--port=${port}`], {
    // xvfb-run passes no signal on. In a group of their own, all it starts can be stopped at once.
    detached: true,
    stdio: ["ignore", "ignore", "pipe"],
    env: {
      PATH: process.env.PATH,
      HOME: home,
      LANG: "C.UTF-8",
      // A build machine has no graphics card and no accessibility bus.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      NO_AT_BRIDGE: "1",
    },
  });
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  const exited = once(child, "exit");
  const kill = () => {
    try {
      process.kill(-child.pid);
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
  };
  // The group does not get the terminal's Ctrl+C either.
  const interrupt = () => process.exit(1);
  process.on("exit", kill).on("SIGINT", interrupt).on("SIGTERM", interrupt);
  return {
    log: () => log,
    async stop() {
      process.off("exit", kill).off("SIGINT", interrupt).off("SIGTERM", interrupt);
      kill();
      await exited;
      child.stderr.destroy();
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

export async function launchWebKit() {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const driver = startDriver(port);
  try {
    await eventually(() => command("GET", `${origin}/status`));
    const { sessionId } = await command("POST", `${origin}/session`, { capabilities: {} });
    const session = `${origin}/session/${sessionId}`;
    await command("POST", `${session}/window/rect`, { width: 1200, height: 1100 });
    return {
      page: webDriverPage(session),
      close: () => command("DELETE", session).finally(driver.stop),
    };
  } catch (cause) {
    await driver.stop();
    throw new Error(`WebKit did not start.\n${driver.log()}`, { cause });
  }
}
