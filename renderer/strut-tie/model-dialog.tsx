import { Modal } from "@mantine/core";
import { useState, type ReactNode } from "react";
import type { Draft } from "../../shared/model/draft.ts";
import {
  addStrutTieModel,
  regionTemplateNames,
  regionTemplates,
} from "../../shared/model/strut-tie-templates/templates.ts";
import type { RegionChoice, RegionTemplateName } from "../../shared/model/strut-tie-templates/templates.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { RegionView } from "../../shared/report/strut-tie/figures/region-view.tsx";
import { regionSketch } from "../../shared/strut-tie/sketch.ts";
import { ApplyOrCancel, SizeFields, useSizes } from "../fields/template-parts.tsx";

function Preview({ choice }: { choice: RegionChoice }): ReactNode {
  const { t } = usePresenter();
  const project: Draft = { name: "" };
  return (
    <div>
      {choice.name !== "blank" && (
        <RegionView sketch={regionSketch(addStrutTieModel(project, choice, ""))} width={520} height={330} />
      )}
      <p className="note">{t(choice.name === "blank" ? "note.blankRegion" : "note.regionTemplate")}</p>
    </div>
  );
}

export function ModelDialog({
  onApply,
  onClose,
}: {
  onApply: (choice: RegionChoice) => void;
  onClose: () => void;
}): ReactNode {
  const { t } = usePresenter();
  const [name, setName] = useState<RegionTemplateName>("deepBeam");
  const [fields, sizes] = useSizes(name, regionTemplates[name]);
  const choice = sizes && { name, sizes };

  return (
    <Modal opened onClose={onClose} title={t("action.addModel")} size={1100}>
      <div className="template region-template">
        <div role="radiogroup" aria-label={t("action.addModel")}>
          {regionTemplateNames.map((each) => (
            <label key={each} className="swatched">
              <input
                type="radio"
                className="switch"
                name="template"
                checked={each === name}
                onChange={() => setName(each)}
              />
              {t(`regionTemplate.${each}`)}
            </label>
          ))}
        </div>
        <div>
          <SizeFields key={name} {...fields} />
        </div>
        {choice && <Preview choice={choice} />}
      </div>
      <ApplyOrCancel onApply={choice && (() => onApply(choice))} onClose={onClose} />
    </Modal>
  );
}
