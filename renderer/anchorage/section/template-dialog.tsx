import { Modal, SegmentedControl } from "@mantine/core";
import { useState, type ReactNode } from "react";
import { templateNames, templates } from "../../../shared/model/section-templates.ts";
import type { Geometry, TemplateName } from "../../../shared/model/section-templates.ts";
import { sketchOf } from "../../../shared/model/sketch.ts";
import { EndView } from "../../../shared/report/figures/end-view.tsx";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { ApplyOrCancel, SizeFields, useSizes } from "../../fields/template-parts.tsx";

export function TemplateDialog({
  onApply,
  onClose,
}: {
  onApply: (geometry: Geometry) => void;
  onClose: () => void;
}): ReactNode {
  const { t } = usePresenter();
  const [name, setName] = useState<TemplateName>("box");
  const [fields, sizes] = useSizes(name, templates[name]);
  const geometry = sizes && templates[name].build(sizes);

  return (
    <Modal opened onClose={onClose} title={t("action.template")} size={840}>
      <SegmentedControl
        aria-label={t("action.template")}
        value={name}
        onChange={setName}
        data={templateNames.map((value) => ({ value, label: t(`template.${value}`) }))}
      />
      <div className="template">
        <div>
          <SizeFields key={name} {...fields} />
        </div>
        {geometry && <EndView sketch={sketchOf({ ...geometry, anchors: [] })} width={420} height={270} />}
      </div>
      <ApplyOrCancel onApply={geometry && (() => onApply(geometry))} onClose={onClose} />
    </Modal>
  );
}
