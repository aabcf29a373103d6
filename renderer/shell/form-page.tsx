import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import type { Verdict } from "../../shared/anchorage/verdict.ts";
import type { Path } from "../../shared/model/problem.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { StatusMark } from "../../shared/report/parts/status-mark.tsx";
import { TextField } from "../fields/fields.tsx";
import { useForm } from "../fields/form.tsx";
import { MessagesAt, useProblems } from "../fields/messages.tsx";
import { removeAt } from "../state/project.ts";
import { VerdictBar } from "./item-page.tsx";

interface Props {
  path: Path;
  name: string;
  /** These two are left out while there is no result. */
  verdict: Verdict | undefined;
  headline: string | undefined;
  basis?: string;
  fields: ReactNode;
  /** The results. */
  children: ReactNode;
}

const goToError = (): void => document.querySelector<HTMLElement>('.form-column [aria-invalid="true"]')?.focus();

/** The page of an item that is small enough for one column of fields, with its results beside them. */
export function FormPage({ path, name, verdict, headline, basis, fields, children }: Props): ReactNode {
  const { t, say } = usePresenter();
  const { row } = useForm(path);
  const [open] = verdict?.status === "open" ? verdict.open : [];
  return (
    <div className="form-page">
      <VerdictBar problems={useProblems(path)} onSelect={goToError}>
        {verdict && (
          <>
            <StatusMark status={verdict.status} label={t(`verdict.${verdict.status}`)} />
            <span className="grow">{open ? `${headline}. ${say(open)}` : headline}</span>
            <span className="note unbroken">{basis}</span>
          </>
        )}
      </VerdictBar>
      <div className="form-column scrolling">
        <MessagesAt exact path={path} />
        {row("id", (field) => (
          <TextField {...field} />
        ))}
        {fields}
        <div className="actions">
          <Button variant="default" onClick={() => removeAt(path)}>
            {t("action.remove", { name })}
          </Button>
        </div>
      </div>
      <div className="results-column scrolling stack" tabIndex={0}>
        {children}
      </div>
    </div>
  );
}
