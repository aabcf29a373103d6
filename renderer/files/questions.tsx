import { Button, Group, Modal } from "@mantine/core";
import { lazy, Suspense, type ReactNode } from "react";
import type { TextKey } from "../../shared/i18n/catalogue.ts";
import { message, type Message } from "../../shared/i18n/message.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { isDisconnection } from "../services.ts";
import { useProject } from "../state/project.ts";
import { downloadProject } from "./choosing.ts";
import { useDialog } from "./dialogs.ts";
import { FileDialog } from "./file-dialog.tsx";

const ImportDialog = lazy(() => import("../exchange/import-dialog.tsx"));

interface AskProps<Answer> {
  title: string;
  /** Escape gives the first, and the last is the main one. */
  answers: [[Answer, TextKey], ...[Answer, TextKey][]];
  /** The main answer destroys something, so the focus starts on the first. */
  cautious?: boolean;
  answer: (answer: Answer) => void;
  children: ReactNode;
}

function Ask<Answer>({ title, answers, cautious, answer, children }: AskProps<Answer>): ReactNode {
  const { t } = usePresenter();
  const last = answers.length - 1;
  return (
    <Modal opened onClose={() => answer(answers[0][0])} title={title} size="lg">
      <div className="question">{children}</div>
      <Group justify="end" gap="xs" mt="md">
        {answers.map(([given, label], index) => (
          <Button
            key={label}
            variant={index === last ? "filled" : "default"}
            data-autofocus={index === (cautious ? 0 : last) || undefined}
            onClick={() => answer(given)}
          >
            {t(label)}
          </Button>
        ))}
      </Group>
    </Modal>
  );
}

function Remarks({ texts }: { texts: Message[] }): ReactNode {
  const { say } = usePresenter();
  return (
    <ul className="remarks">
      {texts.slice(0, 50).map((text, index) => (
        <li key={index}>{say(text)}</li>
      ))}
    </ul>
  );
}

export function Questions(): ReactNode {
  const { t, say, language } = usePresenter();
  const { question } = useDialog();
  const name = useProject(({ file, draft }) => file?.name ?? draft.name);
  switch (question?.kind) {
    case undefined:
      return undefined;
    case "file":
      return <FileDialog {...question} />;
    case "import":
      return (
        <Suspense>
          <ImportDialog {...question} />
        </Suspense>
      );
    case "inUse":
      return (
        <Ask
          cautious
          title={t("dialog.inUse", { name: question.name })}
          answer={question.answer}
          answers={[
            [false, "dialog.cancel"],
            [true, "dialog.delete"],
          ]}
        >
          {say(question.affects)}
          <Remarks texts={question.users} />
        </Ask>
      );
    case "refusal":
      return question.reasons.some(isDisconnection) ? (
        <Ask
          title={t("dialog.refused")}
          answer={(downloads) => {
            if (downloads) downloadProject();
            question.answer();
          }}
          answers={[
            [false, "dialog.cancel"],
            [true, "dialog.download"],
          ]}
        >
          <Remarks texts={[...question.reasons, message("dialog.downloadWhy")]} />
        </Ask>
      ) : (
        <Ask title={t("dialog.refused")} answer={() => question.answer()} answers={[[undefined, "dialog.ok"]]}>
          <Remarks texts={question.reasons} />
        </Ask>
      );
    case "changed":
      return (
        <Ask
          title={t("dialog.changed")}
          answer={question.answer}
          answers={[
            ["cancel", "dialog.cancel"],
            ["overwrite", "dialog.overwrite"],
            ["saveAs", "command.saveAs"],
          ]}
        >
          {say(question.reason)}
        </Ask>
      );
    case "recovery": {
      const { id, file, name: project, time } = question.edits;
      return (
        <Ask
          key={id}
          title={t("recovery.title")}
          answer={question.answer}
          answers={[
            ["later", "recovery.later"],
            ["discard", "dialog.discard"],
            ["recover", "recovery.recover"],
          ]}
        >
          {t("recovery.offer", {
            name: file ?? project,
            time: new Date(time).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" }),
          })}
        </Ask>
      );
    }
    case "unsaved":
      return (
        <Ask
          title={t("dialog.unsaved")}
          answer={question.answer}
          answers={[
            ["cancel", "dialog.cancel"],
            ["discard", "dialog.discard"],
            ["save", "command.save"],
          ]}
        >
          {t("dialog.saveFirst", { name })}
        </Ask>
      );
  }
}
