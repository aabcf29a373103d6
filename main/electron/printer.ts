import { randomUUID } from "node:crypto";
import { BrowserWindow } from "electron";
import { hardened, origin } from "./security.ts";

// A report with its fonts is too long for a data URL, so it is served, once, from the application's own scheme.
const waiting = new Map<string, string>();

export function pageToPrint(url: string): Response | undefined {
  const html = waiting.get(url);
  return html === undefined
    ? undefined
    : new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}

export async function printWithElectron(html: string): Promise<Uint8Array> {
  const url = `${origin}/print/${randomUUID()}`;
  const window = new BrowserWindow({ show: false, webPreferences: hardened });
  waiting.set(url, html);
  try {
    await window.loadURL(url);
    await window.webContents.executeJavaScript("document.fonts.ready.then(() => true)");
    return await window.webContents.printToPDF({
      preferCSSPageSize: true,
      printBackground: true,
      generateTaggedPDF: true,
      generateDocumentOutline: true,
    });
  } finally {
    waiting.delete(url);
    window.destroy();
  }
}
