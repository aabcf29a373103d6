import { Drawer, Typography } from "@mantine/core";
import { useEffect, useRef, useState, type ReactNode } from "react";
import Markdown from "react-markdown";
import tables from "remark-gfm";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { useView } from "../state/view.ts";

const fileName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
const byName = (files: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(files).map(([path, content]) => [fileName(path), content]));

const pages = byName(import.meta.glob<string>("../../docs/*.md", { query: "?raw", import: "default", eager: true }));
const pictures = byName(
  import.meta.glob<string>("../../docs/*.png", { query: "?url", import: "default", eager: true }),
);

/** As links to a heading spell it. */
const slugOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N} -]/gu, "")
    .replaceAll(" ", "-");

/** The manual, built into the application. */
export default function Help(): ReactNode {
  const { t, language } = usePresenter();
  const [place, goTo] = useState({ page: language === "ko" ? "walk-through.ko.md" : "walk-through.md", heading: "" });
  const { page } = place;
  const manual = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const headings = [...(manual.current?.querySelectorAll("h1, h2, h3") ?? [])];
    (headings.find(({ textContent }) => slugOf(textContent) === place.heading) ?? headings[0])?.scrollIntoView();
  }, [place]);
  const chooser = (
    <select
      className="cell"
      aria-label={t("command.help")}
      value={page}
      onChange={({ target }) => goTo({ page: target.value, heading: "" })}
    >
      {[...pages].map(([name, text]) => (
        <option key={name} value={name}>
          {/^# (.*)/.exec(text)?.[1]}
        </option>
      ))}
    </select>
  );
  return (
    <Drawer
      opened
      position="right"
      size={820}
      title={chooser}
      closeButtonProps={{ "aria-label": t("dialog.close") }}
      onClose={() => useView.setState({ helpOpen: false })}
    >
      <Typography className="manual" ref={manual}>
        <Markdown
          remarkPlugins={[tables]}
          components={{
            img: ({ src = "", alt }) => <img src={pictures.get(fileName(src))} alt={alt} />,
            a: ({ href = "", children }) => {
              const [file, heading = ""] = decodeURI(fileName(href)).split("#");
              const target = file || page;
              return pages.has(target) ? (
                <button type="button" onClick={() => goTo({ page: target, heading })}>
                  {children}
                </button>
              ) : (
                children
              );
            },
          }}
        >
          {pages.get(page)}
        </Markdown>
      </Typography>
    </Drawer>
  );
}
