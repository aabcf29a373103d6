import { Button, Group } from "@mantine/core";
import { useState, type ReactNode } from "react";
import type { Message } from "../../shared/i18n/message.ts";
import type { Entry } from "../../shared/model/draft.ts";
import { kindOfDimension, templateFaults, type Dimension, type Sizing } from "../../shared/model/section-templates.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { QuantityInput } from "./quantity-input.tsx";

// What the dialogs of all templates share.

type Sizes = Record<Dimension, Entry>;

interface SizesProps {
  sizes: Sizes;
  faults: Map<Dimension, Message>;
  onChange: (sizes: Sizes) => void;
}

/** The sizes typed for the template `name`, and the same as numbers once they fit. Each template keeps its own. */
export function useSizes(name: string, template: Sizing): [fields: SizesProps, valid?: Record<Dimension, number>] {
  const [typed, setTyped] = useState<Record<string, Sizes>>({});
  const sizes = typed[name] ?? template.sizes;
  const faults = templateFaults(template, sizes);
  return [
    { sizes, faults, onChange: (changed) => setTyped({ ...typed, [name]: changed }) },
    faults.size ? undefined : (sizes as Record<Dimension, number>),
  ];
}

export function SizeFields({ sizes, faults, onChange }: SizesProps): ReactNode {
  const { t, say, heading } = usePresenter();
  return (Object.keys(sizes) as Dimension[]).map((dimension) => {
    const [fault, kind] = [faults.get(dimension), kindOfDimension(dimension)];
    return (
      <div key={dimension} className="form-row">
        <label>
          <span>{heading(`dimension.${dimension}`, kind)}</span>
          <QuantityInput
            kind={kind}
            value={sizes[dimension]}
            aria-invalid={Boolean(fault)}
            onChange={(value) => onChange({ ...sizes, [dimension]: value })}
          />
        </label>
        {fault && <span className="outside">{`${t(`dimension.${dimension}`)}: ${say(fault)}`}</span>}
      </div>
    );
  });
}

/** Without `onApply` there is nothing to apply yet. */
export function ApplyOrCancel({
  onApply,
  onClose,
}: {
  onApply: (() => void) | undefined;
  onClose: () => void;
}): ReactNode {
  const { t } = usePresenter();
  return (
    <Group justify="end" gap="xs">
      <Button variant="default" onClick={onClose}>
        {t("dialog.cancel")}
      </Button>
      <Button
        disabled={!onApply}
        onClick={() => {
          onApply?.();
          onClose();
        }}
      >
        {t("dialog.apply")}
      </Button>
    </Group>
  );
}
