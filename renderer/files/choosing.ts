import { notifications } from "@mantine/notifications";
import { extensions, isForReading, type ChosenFile, type Purpose } from "../../shared/api.ts";
import type { TextKey } from "../../shared/i18n/catalogue.ts";
import { writeJson } from "../../shared/model/json.ts";
import { call } from "../services.ts";
import { useProject } from "../state/project.ts";
import { currentPresenter } from "../state/view.ts";
import { askForFile } from "./dialogs.ts";

/** Known once the services have answered. */
export const host = { nativeDialogs: false };

function suggestedName(extension: string | undefined, title?: string): string {
  const { file, draft } = useProject.getState();
  const stem = (title ?? file?.name.replace(/\.[^.]*$/, "") ?? draft.name)
    .replaceAll(/[\\/:*?"<>|\s\p{Cc}]+/gu, " ")
    .slice(0, 80)
    .trim();
  return `${stem || "project"}.${extension}`;
}

/** A file to be written is named after `title`, or else after the project. */
export function choose(purpose: Purpose, title?: string): Promise<ChosenFile | null> {
  const name = isForReading(purpose) ? "" : suggestedName(extensions[purpose][0], title);
  return host.nativeDialogs ? call("pickFile", { purpose, name }) : askForFile(purpose, name);
}

/** Through the browser's own downloads, which need no service. */
export function downloadProject(): void {
  const href = URL.createObjectURL(new Blob([writeJson(useProject.getState().draft)], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: suggestedName("json") }).click();
}

export function announce(key: TextKey, { name }: ChosenFile): void {
  notifications.show({ message: currentPresenter().t(key, { file: name }), withCloseButton: false, autoClose: 2500 });
}
