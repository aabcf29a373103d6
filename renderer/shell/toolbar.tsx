import { Button, Menu } from "@mantine/core";
import {
  IconArrowBackUp,
  IconArrowForwardUp,
  IconChevronDown,
  IconHelp,
  IconClipboard,
  IconCopy,
} from "@tabler/icons-react";
import { Fragment, useState, type ReactNode } from "react";
import type { Answers, Settings } from "../../shared/api.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { ExportMenu, ImportMenu } from "../exchange/menus.tsx";
import { IconButton } from "../fields/layout.tsx";
import { run } from "../files/commands.ts";
import { examples } from "../files/examples.ts";
import { call } from "../services.ts";
import { copyItem, paste } from "../project/clipboard.ts";
import { isUnsaved, useProject } from "../state/project.ts";
import { changeSettings, useSettings, useView } from "../state/view.ts";

export const systemNames = { si: "kN, mm", metric: "tonf, cm", us: "kip, in" };

function RecentMenu(): ReactNode {
  const { t } = usePresenter();
  const [recent, setRecent] = useState<Answers["recentFiles"]>([]);
  return (
    <Menu position="bottom-start" onOpen={() => void call("recentFiles", {}).then(setRecent, () => setRecent([]))}>
      <Menu.Target>
        <Button variant="subtle" color="gray" c="inherit" rightSection={<IconChevronDown size={14} />}>
          {t("menu.recentAndExamples")}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {recent.length > 0 && <Menu.Label>{t("menu.recent")}</Menu.Label>}
        {recent.map(({ path, ...file }) => (
          <Menu.Item key={path} onClick={() => void run({ name: "openFile", file })}>
            {path}
          </Menu.Item>
        ))}
        {examples.map(([heading, projects]) => (
          <Fragment key={heading}>
            <Menu.Label>{t(heading)}</Menu.Label>
            {projects.map(([name, example]) => (
              <Menu.Item key={name} onClick={() => void run({ name: "example", example })}>
                {t(name)}
              </Menu.Item>
            ))}
          </Fragment>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

export function Setting<Name extends keyof Settings>({
  name,
  options,
}: {
  name: Name;
  options: Record<Exclude<Settings[Name], undefined>, string> & { ""?: string };
}): ReactNode {
  const { t } = usePresenter();
  const value = useSettings((settings) => settings[name]);
  return (
    <select
      className="cell setting"
      aria-label={t(`setting.${name}`)}
      value={value ?? ""}
      onChange={({ target }) => changeSettings({ [name]: target.value || undefined })}
    >
      {Object.entries<string>(options).map(([option, label]) => (
        <option key={option} value={option}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function Toolbar(): ReactNode {
  const { t } = usePresenter();
  const canUndo = useProject(({ past }) => past.length > 0);
  const canRedo = useProject(({ future }) => future.length > 0);
  const unsaved = useProject(isUnsaved);
  const page = useView((view) => view.page);
  const file = useProject((state) => state.file?.name);
  const button = (name: "new" | "open" | "save" | "saveAs"): ReactNode => (
    <Button variant="subtle" color="gray" c="inherit" onClick={() => void run({ name })}>
      {t(`command.${name}`)}
    </Button>
  );
  return (
    <header className="toolbar">
      <h1>Anchorspan</h1>
      {button("new")}
      {button("open")}
      <RecentMenu />
      {button("save")}
      {button("saveAs")}
      <ImportMenu />
      <ExportMenu />
      <IconButton
        large
        icon={IconArrowBackUp}
        label={t("command.undo")}
        disabled={!canUndo}
        onClick={() => void run({ name: "undo" })}
      />
      <IconButton
        large
        icon={IconArrowForwardUp}
        label={t("command.redo")}
        disabled={!canRedo}
        onClick={() => void run({ name: "redo" })}
      />
      <IconButton
        large
        icon={IconCopy}
        label={t("action.copyItem")}
        disabled={!("index" in page)}
        onClick={() => "index" in page && copyItem(page.kind, page.index)}
      />
      <IconButton large icon={IconClipboard} label={t("action.paste")} onClick={() => paste()} />
      <span className="file-state">{[file, unsaved && t("dialog.unsaved")].filter(Boolean).join(" · ")}</span>
      <Setting name="units" options={systemNames} />
      <Setting name="language" options={{ en: "English", ko: "한국어" }} />
      <Setting name="theme" options={{ auto: t("theme.auto"), light: t("theme.light"), dark: t("theme.dark") }} />
      <IconButton large icon={IconHelp} label={t("command.help")} onClick={() => void run({ name: "help" })} />
    </header>
  );
}
