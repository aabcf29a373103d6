import { notifications } from "@mantine/notifications";
import { extensions, isForReading, type ChosenFile, type Purpose } from "../../shared/api.ts";
import type { TextKey } from "../../shared/i18n/catalogue.ts";
import { call } from "../services.ts";
import { useProject } from "../state/project.ts";
import { currentPresenter } from "../state/view.ts";
import { askForFile } from "./dialogs.ts";

/** Known once the services have answered. */
export const host = { nativeDialogs: false };

/** A file to be written is named after `title`, or else after the project. */
export function choose(purpose: Purpose, title?: string): Promise<ChosenFile | null> {
  const { file, draft } = useProject.getState();
  const stem = (title ?? file?.name.replace(/\.[^.]*$/, "") ?? draft.name)
    .replaceAll(/[\\/:*?"<>|\s\p{Cc}]+/gu, " ")
    .slice(0, 80)
    .trim();
  const name = isForReading(purpose) ? "" : `${stem || "project"}.${extensions[purpose][0]}`;
  return host.nativeDialogs ? call("pickFile", { purpose, name }) : askForFile(purpose, name);
}

export function announce(key: TextKey, { name }: ChosenFile): void {
  notifications.show({ message: currentPresenter().t(key, { file: name }), withCloseButton: false, autoClose: 2500 });
}
