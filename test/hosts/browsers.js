import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import puppeteer from "puppeteer-core";

export const BROWSER_SCRIPT = {
  path: fileURLToPath(new URL("../../dist/zonewise.min.js", import.meta.url)),
};

const BROWSERS = {
  Chromium: {
    browser: "chrome",
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    // Chromium refuses to start its sandbox as root, which is what containers run as.
    args: process.getuid?.() === 0 ? ["--no-sandbox"] : [],
  },
  Firefox: { browser: "firefox", executablePath: process.env.FIREFOX ?? "/usr/bin/firefox-esr" },
};

/** Opens a blank page in a browser whose host zone is Chicago, and closes the browser after use. */
export async function withPage(name, use) {
  const options = BROWSERS[name];
  if (!existsSync(options.executablePath)) {
    throw new Error(`Install ${name}, or set ${name.toUpperCase()} to its path.`);
  }
  const browser = await puppeteer.launch({
    ...options,
    env: { ...process.env, TZ: "America/Chicago" },
  });
  try {
    return await use(await browser.newPage(), await browser.version());
  } finally {
    await browser.close();
  }
}
