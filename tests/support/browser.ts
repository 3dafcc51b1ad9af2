import { chromium } from "playwright-core";

/** Starts the Chromium on PATH, or the one in $CHROMIUM. */
export function launch() {
  const executablePath =
    process.env.CHROMIUM ?? Bun.which("chromium") ?? Bun.which("chromium-browser");
  if (!executablePath) throw new Error("Install Chromium, or set CHROMIUM to its path");

  return chromium.launch({ executablePath, args: ["--disable-quic"] });
}

/** Opens a page, and collects its errors and warnings. */
export async function open(browser, url) {
  const page = await browser.newPage();
  const errors = [];
  page.on(
    "console",
    (message) => ["error", "warning"].includes(message.type()) && errors.push(message.text()),
  );
  page.on("pageerror", (error) => errors.push(error.message));
  return { page, errors, response: await page.goto(url) };
}
