import { userInfo } from "node:os";
import puppeteer from "puppeteer-core";
import { required } from "../support/programs.js";

export async function launchFirefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: required("firefox-esr", "firefox-esr", "firefox"),
    // As root, Firefox refuses a HOME that belongs to another user, which containers often set.
    env: { ...process.env, HOME: userInfo().homedir },
    timeout: 120_000,
  });
  const close = () => browser.close();
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1200, height: 1000 });
    return { page, close };
  } catch (error) {
    await close();
    throw error;
  }
}
