import { Button, Menu, Popover } from "@mantine/core";
import { IconChevronDown } from "@tabler/icons-react";
import { useState, type ReactNode } from "react";
import { targetsOf, type Target } from "../../shared/exchange/targets.ts";
import type { TextKey } from "../../shared/i18n/catalogue.ts";
import type { Place } from "../../shared/model/items.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { run } from "../files/commands.ts";
import { useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";
import { useView } from "../state/view.ts";
import type * as Exporting from "./exporting.ts";
import { importFile } from "./importing.ts";
import { figuresOnShow, tablesOnShow } from "./on-show.ts";

const menuButton = { variant: "subtle", color: "gray", c: "inherit", rightSection: <IconChevronDown size={14} /> };

function useTargets(): [Target[], Place | undefined] {
  const [page, tendon, draft] = [
    useView((view) => view.page),
    useView((view) => view.tendon),
    useProject((state) => state.draft),
  ];
  const place = "index" in page ? { list: page.kind, index: page.index } : undefined;
  return [place ? targetsOf(draft, place).map((target) => ({ ...target, tendon })) : [], place];
}

export function ImportMenu(): ReactNode {
  const { t, say } = usePresenter();
  const [targets] = useTargets();
  return (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button {...menuButton} disabled={!targets.length}>
          {t("import.menu")}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {targets.map((target, index) => (
          <Menu.Item key={index} onClick={() => void run({ name: "exchange", work: () => importFile(target) })}>
            {say(target.title)}
          </Menu.Item>
        ))}
        <Menu.Label maw={260}>{t("import.hint")}</Menu.Label>
      </Menu.Dropdown>
    </Menu>
  );
}

interface Offer {
  title: string;
  formats: readonly ("copy" | "csv" | "xlsx" | "svg" | "png" | "dxf")[];
  work: (exporting: typeof Exporting, format: never) => Promise<void>;
}

const tableFormats = ["copy", "csv", "xlsx"] as const;

function Offers({ onChosen }: { onChosen: () => void }): ReactNode {
  const { t, say } = usePresenter();
  const [targets, place] = useTargets();
  // Results that are out of date must not leave the window as if they were current.
  const stale = useResults((results) => results.stale);
  const ofTable = (title: string, what: Parameters<typeof Exporting.exportTable>[0]): Offer => ({
    title,
    formats: tableFormats,
    work: ({ exportTable }, format) => exportTable(what, format),
  });
  const drawing: Offer[] =
    place && targets.length
      ? [{ title: t("export.drawing"), formats: ["dxf"], work: ({ exportDxf }) => exportDxf(place) }]
      : [];
  const groups: [TextKey, Offer[]][] = [
    ["export.tables", tablesOnShow().map((table) => ofTable(table.title, table))],
    [
      "export.figures",
      figuresOnShow().map((figure) => ({
        title: figure.title,
        formats: ["svg", "png"],
        work: ({ exportFigure }, format) => exportFigure(figure, format),
      })),
    ],
    ["export.item", [...targets.map((target) => ofTable(say(target.title), target)), ...drawing]],
  ];
  if (stale) return t("page.calculating");
  if (groups.every(([, offers]) => !offers.length)) return t("export.nothing");

  function start({ work }: Offer, format: string): void {
    onChosen();
    void run({ name: "exchange", work: async () => work(await import("./exporting.ts"), format as never) });
  }

  return groups.map(
    ([heading, offers]) =>
      offers.length > 0 && (
        <section key={heading} aria-label={t(heading)}>
          <h2>{t(heading)}</h2>
          {offers.map((offer, index) => (
            <div key={index} className="offer">
              <span>{offer.title}</span>
              {offer.formats.map((format) => {
                const label = format === "copy" ? t("export.copy") : format.toUpperCase();
                return (
                  <Button
                    key={format}
                    variant="default"
                    size="compact-xs"
                    aria-label={t("export.as", { name: offer.title, format: label })}
                    onClick={() => start(offer, format)}
                  >
                    {label}
                  </Button>
                );
              })}
            </div>
          ))}
        </section>
      ),
  );
}

export function ExportMenu(): ReactNode {
  const { t } = usePresenter();
  const [opened, setOpened] = useState(false);
  return (
    <Popover
      opened={opened}
      onChange={setOpened}
      position="bottom-start"
      shadow="md"
      trapFocus
      returnFocus
      transitionProps={{ duration: 0 }}
    >
      <Popover.Target>
        <Button {...menuButton} onClick={() => setOpened(!opened)}>
          {t("export.menu")}
        </Button>
      </Popover.Target>
      <Popover.Dropdown className="offers">
        <Offers onChosen={() => setOpened(false)} />
      </Popover.Dropdown>
    </Popover>
  );
}
