import { ActionIcon, Menu } from "@mantine/core";
import { IconPlus } from "@tabler/icons-react";
import { useState, type ReactNode } from "react";
import { startingConnection } from "../../shared/connection/presets.ts";
import { connectionKinds, type ConnectionKind } from "../../shared/model/connection-schema.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { addGirder } from "../../shared/model/girder-templates/templates.ts";
import type { ItemList } from "../../shared/model/items.ts";
import { startingBeam } from "../../shared/model/new-beams.ts";
import { addAnchorage, freshName } from "../../shared/model/new-items.ts";
import { addStrutTieModel, type RegionChoice } from "../../shared/model/strut-tie-templates/templates.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { TemplateDialog } from "../anchorage/section/template-dialog.tsx";
import { IconButton } from "../fields/layout.tsx";
import { startingNames } from "../files/commands.ts";
import { GirderDialog } from "../girder/girder-dialog.tsx";
import { edit, useProject } from "../state/project.ts";
import { show } from "../state/view.ts";
import { ModelDialog } from "../strut-tie/model-dialog.tsx";
import { useWorkbench } from "../strut-tie/workbench.ts";

// The buttons that add an item of each kind.

/** Shows the item that `make` puts at the end of its list. */
function add(kind: ItemList, make: (draft: Draft) => unknown, tab?: Parameters<typeof show>[1]): void {
  const index = useProject.getState().draft[kind]?.length ?? 0;
  edit(make);
  show({ kind, index }, tab);
}

function WithDialog({ label, dialog }: { label: string; dialog: (close: () => void) => ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <IconButton icon={IconPlus} label={label} onClick={() => setOpen(true)} />
      {isOpen && dialog(() => setOpen(false))}
    </>
  );
}

export function AddGirder(): ReactNode {
  const { t } = usePresenter();
  return (
    <WithDialog
      label={t("action.addGirder")}
      dialog={(close) => (
        <GirderDialog onApply={(choice) => add("girders", (draft) => addGirder(draft, choice, t))} onClose={close} />
      )}
    />
  );
}

export function AddAnchorage(): ReactNode {
  const { t } = usePresenter();
  return (
    <WithDialog
      label={t("action.addAnchorage")}
      dialog={(close) => (
        <TemplateDialog
          onApply={(geometry) =>
            add("anchorages", (draft) => addAnchorage(draft, geometry, startingNames()), "anchors")
          }
          onClose={close}
        />
      )}
    />
  );
}

export function AddModel(): ReactNode {
  const { t } = usePresenter();
  function apply(choice: RegionChoice): void {
    const isBlank = choice.name === "blank";
    add("strutTieModels", (draft) =>
      addStrutTieModel(draft, choice, t(isBlank ? "name.region" : `regionTemplate.${choice.name}`)),
    );
    useWorkbench.setState(isBlank ? { tool: "outline", tab: "truss" } : { tab: "struts" });
  }
  return (
    <WithDialog label={t("action.addModel")} dialog={(close) => <ModelDialog onApply={apply} onClose={close} />} />
  );
}

export function AddConnection(): ReactNode {
  const { t } = usePresenter();
  const apply = (kind: ConnectionKind): void =>
    add("connections", (draft) => {
      const all = (draft.connections ??= []);
      all.push(startingConnection(kind, freshName(t(`connectionKind.${kind}`), all)));
    });
  return (
    <Menu position="right-start">
      <Menu.Target>
        <ActionIcon variant="subtle" color="gray" size={20} aria-label={t("action.addConnection")}>
          <IconPlus size={14} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {connectionKinds.map((kind) => (
          <Menu.Item key={kind} onClick={() => apply(kind)}>
            {t(`connectionKind.${kind}`)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

export function AddBeam(): ReactNode {
  const { t } = usePresenter();
  const apply = (): void =>
    add("beams", (draft) => {
      const all = (draft.beams ??= []);
      all.push(startingBeam(freshName(t("name.simpleBeam"), all)));
    });
  return <IconButton icon={IconPlus} label={t("action.addBeam")} onClick={apply} />;
}

export function AddCalculation(): ReactNode {
  const { t } = usePresenter();
  const apply = (): void =>
    add("calculations", (draft) => {
      const all = (draft.calculations ??= []);
      all.push({
        id: freshName(t("name.calculation"), all),
        formula: "bursting.pti",
        inputs: { P: 2e6, a: 280, h: 600 },
      });
    });
  return <IconButton icon={IconPlus} label={t("action.addCalculation")} onClick={apply} />;
}
