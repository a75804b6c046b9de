import { spawn } from "node:child_process";

/** On Windows this avoids PowerShell, which many companies block. */
const OPENERS: Partial<Record<NodeJS.Platform, readonly [string, ...string[]]>> = {
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
  darwin: ["open"],
};

/** Where no browser opens, the user still has the printed address. */
export function openBrowser(url: string): void {
  const [program, ...words] = OPENERS[process.platform] ?? ["xdg-open"];
  spawn(program, [...words, url], { detached: true, stdio: "ignore" })
    .on("error", () => undefined)
    .unref();
}
