import { Alert, Button, Group, Modal, Stack, TextInput } from "@mantine/core";
import { IconArrowUp, IconFile, IconFolder } from "@tabler/icons-react";
import { useEffect, useState, type ReactNode } from "react";
import { isForReading, type ChosenFile, type Folder, type Purpose } from "../../shared/api.ts";
import type { Message } from "../../shared/i18n/message.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { call, reasonsOf } from "../services.ts";

interface Props {
  purpose: Purpose;
  name: string;
  answer: (file: ChosenFile | null) => void;
}

/** Stands in for the native dialog in a browser, which never tells a page where a file is. */
export function FileDialog({ purpose, name: suggested, answer }: Props): ReactNode {
  const { t, say } = usePresenter();
  const [folder, setFolder] = useState<Folder>();
  const [path, setPath] = useState("");
  const [name, setName] = useState(suggested);
  const [exists, setExists] = useState(false);
  const [reasons, setReasons] = useState<Message[]>([]);
  const refuse = (error: unknown): void => setReasons(reasonsOf(error));

  function arrive(found: Folder): void {
    setFolder(found);
    setPath(found.path);
    setExists(false);
    setReasons([]);
  }

  const go = (to?: string): void => void call("listFolder", { purpose, path: to }).then(arrive, refuse);
  useEffect(() => void call("listFolder", { purpose }).then(arrive, refuse), [purpose]);

  function confirm(chosen: string): void {
    call("chooseFile", { purpose, folder: path, name: chosen, overwrite: exists }).then(
      (file) => (file === "exists" ? setExists(true) : answer(file)),
      refuse,
    );
  }

  function changing(set: (text: string) => void, text: string): void {
    set(text);
    setExists(false);
  }

  return (
    <Modal opened onClose={() => answer(null)} title={t(`dialog.${purpose}`)} size="lg">
      <Stack gap="xs">
        <TextInput
          label={t("dialog.folder")}
          value={path}
          disabled={!folder && !reasons.length}
          onChange={(event) => changing(setPath, event.target.value)}
          onKeyDown={(event) => event.key === "Enter" && go(path)}
        />
        <div className="folder-list">
          {folder?.parent !== undefined && (
            <button type="button" onClick={() => go(folder.parent)}>
              <IconArrowUp size={15} /> {t("dialog.parent")}
            </button>
          )}
          {folder?.folders.map((inner) => (
            <button key={inner.name} type="button" onClick={() => go(inner.path)}>
              <IconFolder size={15} /> {inner.name}
            </button>
          ))}
          {folder?.files.map((file) => (
            <button
              key={file}
              type="button"
              aria-pressed={file === name}
              onClick={() => changing(setName, file)}
              onDoubleClick={() => confirm(file)}
            >
              <IconFile size={15} /> {file}
            </button>
          ))}
        </div>
        <TextInput
          data-autofocus
          label={t("dialog.fileName")}
          value={name}
          onChange={(event) => changing(setName, event.target.value)}
          onKeyDown={(event) => event.key === "Enter" && !event.nativeEvent.isComposing && !exists && confirm(name)}
        />
        {reasons.length > 0 && <Alert color="red">{reasons.map(say).join(" ")}</Alert>}
        {exists && <Alert color="yellow">{t("dialog.exists", { file: name })}</Alert>}
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={() => answer(null)}>
            {t("dialog.cancel")}
          </Button>
          <Button disabled={!name.trim() || !path} onClick={() => confirm(name)}>
            {t(exists ? "dialog.replace" : isForReading(purpose) ? "command.open" : "command.save")}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
