import { Button, Checkbox, Popover, SegmentedControl, Stack } from "@mantine/core";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import { reportLists, type ReportList, type ReportOptions } from "../../shared/api.ts";
import type { Message } from "../../shared/i18n/message.ts";
import { chapterChoices } from "../../shared/report/chapter-choices.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { run } from "../files/commands.ts";
import { call, reasonsOf } from "../services.ts";
import { Setting, systemNames } from "../shell/toolbar.tsx";
import { useProject } from "../state/project.ts";
import { useSettings } from "../state/view.ts";

/** In a frame, a link to a place in the page would load the application itself. */
const withinFrame = (html: string): string => html.replaceAll('<a href="#', '<a href="about:srcdoc#');

function ChapterPicker({
  chosen,
  onChange,
}: {
  chosen: string[] | undefined;
  onChange: (chapters: string[]) => void;
}): ReactNode {
  const { t, say } = usePresenter();
  const choices = chapterChoices(useProject(({ draft }) => draft));
  return (
    <Popover position="bottom-start" shadow="md">
      <Popover.Target>
        <Button variant="default">{t("report.chapters")}</Button>
      </Popover.Target>
      <Popover.Dropdown mah="70vh" className="scrolling">
        <Checkbox.Group
          aria-label={t("report.chapters")}
          value={chosen ?? choices.filter(({ usual }) => usual).map(({ id }) => id)}
          onChange={onChange}
        >
          <Stack gap={6}>
            {choices.map(({ id, title }, index) => (
              <Checkbox key={index} size="xs" value={id} label={say(title)} />
            ))}
          </Stack>
        </Checkbox.Group>
      </Popover.Dropdown>
    </Popover>
  );
}

/** The preview is the very page that is exported and printed. */
export function ReportPage(): ReactNode {
  const { t, say } = usePresenter();
  const draft = useProject((state) => state.draft);
  const { language, units: onScreen, reportUnits: units = onScreen, paper } = useSettings();
  const [detail, setDetail] = useState<ReportOptions["detail"]>("summary");
  const [item, setItem] = useState(-1);
  const [chapters, setChapters] = useState<string[]>();
  const [preview, setPreview] = useState<string | Message[]>();
  const [shown, setShown] = useState<unknown[]>([]);
  const [exporting, setExporting] = useState<"html" | "pdf">();
  const items = (Object.keys(reportLists) as ReportList[]).flatMap((list) =>
    (draft[list] ?? []).map(({ id }) => ({ id, kind: reportLists[list] })),
  );
  const { id: name, kind } = items[item] ?? {};
  const options = useMemo(
    (): ReportOptions => ({ language, units, paper, detail, ...(kind ? { [kind]: name } : { chapters }) }),
    [language, units, paper, detail, kind, name, chapters],
  );

  useEffect(() => {
    let wanted = true;
    void call("previewReport", { draft, options })
      .catch(reasonsOf)
      .then((answer) => {
        if (!wanted) return;
        setPreview(answer);
        setShown([draft, options]);
      });
    return () => void (wanted = false);
  }, [draft, options]);

  function exportAs(purpose: "html" | "pdf"): void {
    setExporting(purpose);
    void run({ name: "export", purpose, options }).then(() => setExporting(undefined));
  }

  return (
    <>
      <div className="actions verdict-bar">
        <SegmentedControl
          aria-label={t("report.detail")}
          value={detail}
          onChange={setDetail}
          data={(["summary", "full"] as const).map((value) => ({ value, label: t(`report.detail.${value}`) }))}
        />
        <Setting name="reportUnits" options={{ "": t("setting.asScreen"), ...systemNames }} />
        <Setting name="paper" options={{ A4: "A4", Letter: "Letter" }} />
        <select
          className="cell setting"
          aria-label={t("report.items")}
          value={item}
          onChange={({ target }) => setItem(Number(target.value))}
        >
          <option value={-1}>{t("report.wholeProject")}</option>
          {items.map(({ id }, index) => (
            <option key={index} value={index}>
              {id}
            </option>
          ))}
        </select>
        {!kind && <ChapterPicker chosen={chapters} onChange={setChapters} />}
        {(["pdf", "html"] as const).map((purpose) => (
          <Button
            key={purpose}
            variant={purpose === "pdf" ? "filled" : "default"}
            loading={exporting === purpose}
            disabled={typeof preview !== "string"}
            onClick={() => exportAs(purpose)}
          >
            {t(`dialog.${purpose}`)}
          </Button>
        ))}
        {(shown[0] !== draft || shown[1] !== options) && (
          <span className="note" role="status">
            {t("page.calculating")}
          </span>
        )}
      </div>
      {typeof preview === "string" && (
        <iframe className="preview" sandbox="" title={t("report.preview")} srcDoc={withinFrame(preview)} />
      )}
      {Array.isArray(preview) && (
        <div className="sheet" role="alert">
          <h2>{t("report.refused")}</h2>
          <ul className="remarks">
            {preview.map((reason, index) => (
              <li key={index}>{say(reason)}</li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
