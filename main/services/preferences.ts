import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { z } from "zod";
import { settingsSchema, type Settings } from "../../shared/api.ts";

const storedSchema = z.object({ settings: settingsSchema, recent: z.array(z.string()) });
type Stored = z.infer<typeof storedSchema>;

function preferencesFolder(): string {
  const { ANCHORSPAN_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (ANCHORSPAN_HOME) return ANCHORSPAN_HOME;
  if (process.platform === "darwin") return path.join(os.homedir(), "Library", "Application Support", "Anchorspan");
  return path.join(APPDATA ?? XDG_CONFIG_HOME ?? path.join(os.homedir(), ".config"), "Anchorspan");
}

/** Settings and recent files. They are a convenience: failing to read or keep them never stops the work. */
export class Preferences {
  readonly folder: string;
  readonly #file: string;
  #stored: Stored;
  onChange: () => void = () => {};

  constructor(locale: string = Intl.DateTimeFormat().resolvedOptions().locale, folder: string = preferencesFolder()) {
    this.folder = folder;
    this.#file = path.join(folder, "preferences.json");
    try {
      this.#stored = storedSchema.parse(JSON.parse(fs.readFileSync(this.#file, "utf8")));
    } catch {
      const language = locale.startsWith("ko") ? "ko" : "en";
      this.#stored = { settings: { language, units: "si", theme: "auto", paper: "A4" }, recent: [] };
    }
  }

  get settings(): Settings {
    return this.#stored.settings;
  }

  get recent(): string[] {
    return this.#stored.recent;
  }

  setSettings(settings: Settings): void {
    this.#keep({ ...this.#stored, settings });
  }

  remember(file: string): void {
    this.#keep({ ...this.#stored, recent: [...new Set([file, ...this.recent])].slice(0, 10) });
  }

  #keep(stored: Stored): void {
    this.#stored = stored;
    this.onChange();
    try {
      fs.mkdirSync(path.dirname(this.#file), { recursive: true });
      fs.writeFileSync(this.#file, JSON.stringify(stored, undefined, 2));
    } catch {
      // They then last for this launch only.
    }
  }
}
