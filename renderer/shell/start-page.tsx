import { Button, Kbd } from "@mantine/core";
import { useOs } from "@mantine/hooks";
import { useEffect, useState, type ReactNode } from "react";
import type { Answers } from "../../shared/api.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { itemLists } from "../../shared/model/items.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { shortcuts } from "../../shared/shortcuts.ts";
import { run } from "../files/commands.ts";
import { examples } from "../files/examples.ts";
import { ItemPicture } from "../project/item-picture.tsx";
import { call } from "../services.ts";

function Recent(): ReactNode {
  const { t } = usePresenter();
  const [recent, setRecent] = useState<Answers["recentFiles"]>([]);
  useEffect(() => void call("recentFiles", {}).then(setRecent, () => {}), []);
  return (
    <section>
      <h2>{t("menu.recent")}</h2>
      {recent.length === 0 && <p className="note">{t("start.noRecent")}</p>}
      {recent.map(({ path, ...file }) => (
        <button
          key={path}
          type="button"
          className="recent"
          title={path}
          onClick={() => void run({ name: "openFile", file })}
        >
          <b>{file.name}</b>
          <span className="note">{path.slice(0, -file.name.length - 1)}</span>
        </button>
      ))}
    </section>
  );
}

function Shortcuts(): ReactNode {
  const { t } = usePresenter();
  const words: Record<string, string> = { mod: useOs() === "macos" ? "⌘" : "Ctrl", shift: "Shift" };
  const all = [
    // A browser keeps the key for "new" to itself.
    ...Object.entries(shortcuts)
      .filter(([name]) => window.anchorspan || name !== "new")
      .map(([name, keys]) => [t(`command.${name as keyof typeof shortcuts}`), keys]),
    [t("start.inColumn"), "Enter"],
    [t("start.paste"), "mod+V"],
  ];
  return (
    <section>
      <h2>{t("start.shortcuts")}</h2>
      <dl className="shortcuts">
        {all.map(([name, keys = ""]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <Kbd size="xs">
                {keys
                  .split("+")
                  .map((key) => words[key] ?? key)
                  .join(" + ")}
              </Kbd>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

/** A girder is told from the others by its section, unless it comes with its end blocks. */
function Picture({ example }: { example: Draft }): ReactNode {
  const list = itemLists.find((each) => example[each]?.length) ?? "girders";
  const isAlone = list === "girders" && example.girders?.length === 1 && !example.anchorages;
  return (
    <div className="thumbnail" aria-hidden>
      <ItemPicture
        draft={example}
        path={[list, 0, ...(isAlone ? ["parts", 0] : [])]}
        width={360}
        height={list === "girders" && !isAlone ? 120 : 200}
      />
    </div>
  );
}

export function StartPage(): ReactNode {
  const { t } = usePresenter();
  return (
    <div className="start-page">
      <div className="stack">
        <div className="actions">
          <Button onClick={() => void run({ name: "new" })}>{t("start.new")}</Button>
          <Button variant="default" onClick={() => void run({ name: "open" })}>
            {t("dialog.open")}
          </Button>
          <Button variant="default" onClick={() => void run({ name: "help" })}>
            {t("start.manual")}
          </Button>
        </div>
        <Recent />
        <Shortcuts />
      </div>
      <section>
        <h2>{t("start.examples")}</h2>
        <div className="examples">
          {examples
            .flatMap(([, projects]) => projects)
            .map(([name, example]) => (
              <button key={name} type="button" onClick={() => void run({ name: "example", example })}>
                <Picture example={example} />
                {t(name)}
              </button>
            ))}
        </div>
      </section>
    </div>
  );
}
