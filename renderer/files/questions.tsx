import { Button, Group, Modal } from "@mantine/core";
import { lazy, Suspense, type ReactNode } from "react";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { useProject } from "../state/project.ts";
import { useDialog } from "./dialogs.ts";
import { FileDialog } from "./file-dialog.tsx";

const ImportDialog = lazy(() => import("../exchange/import-dialog.tsx"));

export function Questions(): ReactNode {
  const { t, say } = usePresenter();
  const { question } = useDialog();
  const name = useProject(({ file, draft }) => file?.name ?? draft.name);
  if (!question) return undefined;
  if (question.kind === "file") return <FileDialog {...question} />;
  if (question.kind === "import")
    return (
      <Suspense>
        <ImportDialog {...question} />
      </Suspense>
    );
  if (question.kind === "inUse") {
    return (
      <Modal opened onClose={() => question.answer(false)} title={t("dialog.inUse", { name: question.name })}>
        {say(question.affects)}
        <ul className="remarks">
          {question.users.map((user, index) => (
            <li key={index}>{say(user)}</li>
          ))}
        </ul>
        <Group justify="end" gap="xs" mt="md">
          <Button data-autofocus variant="default" onClick={() => question.answer(false)}>
            {t("dialog.cancel")}
          </Button>
          <Button onClick={() => question.answer(true)}>{t("dialog.delete")}</Button>
        </Group>
      </Modal>
    );
  }
  if (question.kind === "refusal") {
    return (
      <Modal opened onClose={() => question.answer()} title={t("dialog.refused")} size="lg">
        <ul className="remarks">
          {question.reasons.slice(0, 50).map((reason, index) => (
            <li key={index}>{say(reason)}</li>
          ))}
        </ul>
        <Group justify="end" mt="sm">
          <Button data-autofocus onClick={() => question.answer()}>
            {t("dialog.ok")}
          </Button>
        </Group>
      </Modal>
    );
  }
  return (
    <Modal opened onClose={() => question.answer("cancel")} title={t("dialog.unsaved")}>
      {t("dialog.saveFirst", { name })}
      <Group justify="end" gap="xs" mt="md">
        <Button variant="default" onClick={() => question.answer("cancel")}>
          {t("dialog.cancel")}
        </Button>
        <Button variant="default" onClick={() => question.answer("discard")}>
          {t("dialog.discard")}
        </Button>
        <Button data-autofocus onClick={() => question.answer("save")}>
          {t("command.save")}
        </Button>
      </Group>
    </Modal>
  );
}
