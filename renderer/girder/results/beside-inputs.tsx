import { SegmentedControl } from "@mantine/core";
import type { ReactNode } from "react";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";

interface Props<View> {
  inputs: ReactNode;
  views: [View, label: string][];
  current: View;
  onChange: (view: View) => void;
  children: ReactNode;
}

/** A column of inputs, and one of several views of their results. */
export function BesideInputs<View extends string>({
  inputs,
  views,
  current,
  onChange,
  children,
}: Props<View>): ReactNode {
  const { t } = usePresenter();
  return (
    <div className="beside-inputs girder-extras">
      <div className="scrolling stack">{inputs}</div>
      <div className="scrolling stack detail" tabIndex={0}>
        <div>
          <SegmentedControl
            aria-label={t("page.view")}
            value={current}
            onChange={onChange}
            data={views.map(([value, label]) => ({ value, label }))}
          />
        </div>
        {children}
      </div>
    </div>
  );
}
