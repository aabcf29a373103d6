import type { MenuItemConstructorOptions } from "electron";
import type { Command } from "../../shared/api.ts";
import type { Presenter } from "../../shared/i18n/presenter.ts";
import { shortcuts } from "../../shared/shortcuts.ts";

export interface MenuActions {
  send: (command: Command) => void;
  openFile: (file: string) => void;
}

export function menuTemplate(
  { t }: Presenter,
  recent: string[],
  { send, openFile }: MenuActions,
): MenuItemConstructorOptions[] {
  const item = (name: keyof typeof shortcuts): MenuItemConstructorOptions => ({
    label: t(`command.${name}`),
    accelerator: shortcuts[name].replace("mod", "CmdOrCtrl"),
    click: () => send({ name }),
  });
  const role = (
    name: "cut" | "copy" | "paste" | "selectAll" | "zoomIn" | "zoomOut" | "resetZoom" | "quit",
  ): MenuItemConstructorOptions => ({
    role: name,
    label: t(`menu.${name}`),
  });
  const line: MenuItemConstructorOptions = { type: "separator" };
  // A single ampersand would mark a mnemonic.
  const files = recent.map((file) => ({ label: file.replaceAll("&", "&&"), click: () => openFile(file) }));

  return [
    ...(process.platform === "darwin" ? [{ role: "appMenu" as const }] : []),
    {
      label: t("menu.file"),
      submenu: [
        item("start"),
        item("new"),
        item("open"),
        { label: t("menu.recent"), enabled: files.length > 0, submenu: files },
        line,
        item("save"),
        item("saveAs"),
        item("report"),
        line,
        role("quit"),
      ],
    },
    {
      label: t("menu.edit"),
      submenu: [item("undo"), item("redo"), line, role("cut"), role("copy"), role("paste"), role("selectAll")],
    },
    { label: t("menu.view"), submenu: [role("zoomIn"), role("zoomOut"), role("resetZoom")] },
    { label: t("command.help"), role: "help", submenu: [item("help")] },
  ];
}
