import { Modal, SegmentedControl } from "@mantine/core";
import { useState, type ReactNode } from "react";
import { girderSketch } from "../../shared/girder/sketch.ts";
import { at } from "../../shared/lists.ts";
import type { Draft } from "../../shared/model/draft.ts";
import { middleOf } from "../../shared/model/girder-edits.ts";
import * as templates from "../../shared/model/girder-templates/templates.ts";
import type { GirderChoice, GirderTemplateName } from "../../shared/model/girder-templates/templates.ts";
import { numbered } from "../../shared/model/girder-templates/template.ts";
import { Elevation } from "../../shared/report/girder/figures/elevation.tsx";
import { SectionView } from "../../shared/report/girder/figures/section-view.tsx";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { ApplyOrCancel, SizeFields, useSizes } from "../fields/template-parts.tsx";

function Preview({ choice }: { choice: GirderChoice }): ReactNode {
  const { t } = usePresenter();
  const project: Draft = { name: "" };
  templates.addGirder(project, choice, t);
  const girder = at(project.girders ?? [], 0);
  const sketch = girderSketch(girder, project.materials);
  return (
    <div>
      <SectionView sketch={sketch} x={middleOf(girder)} width={420} height={220} />
      <Elevation sketch={sketch} width={420} height={100} />
      <p className="note">{t("note.template")}</p>
    </div>
  );
}

export function GirderDialog({
  onApply,
  onClose,
}: {
  onApply: (choice: GirderChoice) => void;
  onClose: () => void;
}): ReactNode {
  const { t } = usePresenter();
  const [name, setName] = useState<GirderTemplateName>("iGirder");
  const [spans, setSpans] = useState(1);
  const [fields, sizes] = useSizes(name, templates.girderTemplates[name]);
  const choice = sizes && { name, spans, sizes };

  return (
    <Modal opened onClose={onClose} title={t("action.addGirder")} size={840}>
      <SegmentedControl
        aria-label={t("action.addGirder")}
        value={name}
        onChange={setName}
        data={templates.girderTemplateNames.map((value) => ({ value, label: t(`girderTemplate.${value}`) }))}
      />
      <div className="template">
        <div>
          <div className="form-row">
            <label>
              <span>{t("field.spans")}</span>
              <select
                className="cell"
                aria-label={t("field.spans")}
                value={spans}
                onChange={({ target }) => setSpans(Number(target.value))}
              >
                {numbered(templates.mostTemplateSpans).map((less) => (
                  <option key={less}>{less + 1}</option>
                ))}
              </select>
            </label>
          </div>
          <SizeFields key={name} {...fields} />
        </div>
        {choice && <Preview choice={choice} />}
      </div>
      <ApplyOrCancel onApply={choice && (() => onApply(choice))} onClose={onClose} />
    </Modal>
  );
}
