import { Slider } from "@mantine/core";
import { useMemo, type ReactNode } from "react";
import type { State } from "../../shared/girder/results/states.ts";
import { girderSketch } from "../../shared/girder/sketch.ts";
import { at } from "../../shared/lists.ts";
import { middleOf } from "../../shared/model/girder-edits.ts";
import { Elevation } from "../../shared/report/girder/figures/elevation.tsx";
import { SectionView } from "../../shared/report/girder/figures/section-view.tsx";
import { cracksOf, dayText } from "../../shared/report/girder/view.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { quantity } from "../../shared/units/units.ts";
import { Sized } from "../fields/sized.tsx";
import { useProject } from "../state/project.ts";
import { useView } from "../state/view.ts";
import { selectStation, useSelection, type GirderProps, type ResultProps } from "./selection.ts";

interface DrawingProps extends GirderProps {
  x: number;
  state?: State;
  station?: number;
  children?: ReactNode;
}

function Drawings({ girder, result, x, state, station = 0, children }: DrawingProps): ReactNode {
  const { t } = usePresenter();
  const materials = useProject(({ draft }) => draft.materials);
  const sketch = useMemo(() => girderSketch(girder, materials), [girder, materials]);
  const tab = useView((view) => view.girderTab);
  const part = useView((view) => view.part);
  const tendon = useView((view) => view.tendon);
  const showsZone = useView((view) => view.serviceView === "magnel");
  const place = Math.min(sketch.to, Math.max(sketch.from, x));
  return (
    <div className="overview">
      <div className="panel">
        <Sized>
          {(size) => (
            <Elevation
              {...size}
              sketch={sketch}
              state={state}
              cracks={result && cracksOf(result)}
              zones={tab === "tendons" || (tab === "service" && showsZone) ? result?.service?.stations : undefined}
              station={place}
              selectedTendon={tab === "tendons" || tab === "forces" ? tendon : undefined}
              onStation={selectStation}
              onTendon={(chosen) => useView.setState({ tendon: chosen })}
            />
          )}
        </Sized>
        <div className="sliders">{children}</div>
      </div>
      <section className="panel">
        <h2>{t("figure.section", { x: quantity(place, "span") })}</h2>
        <Sized>
          {(size) => (
            <SectionView
              {...size}
              sketch={sketch}
              x={place}
              side={state?.stations[station]?.side}
              state={state?.stations[station]}
              selectedPart={tab === "parts" ? (part ?? 0) : part}
              onPart={(chosen) => useView.setState({ part: chosen })}
            />
          )}
        </Sized>
      </section>
    </div>
  );
}

interface StepperProps {
  label: string;
  count: number;
  index: number;
  text: (index: number) => string;
  marks?: number[];
  onChange: (index: number) => void;
}

function Stepper({ label, count, index, text, marks = [], onChange }: StepperProps): ReactNode {
  return (
    <div className="stepper">
      <span>{label}</span>
      <Slider
        size="sm"
        max={Math.max(1, count - 1)}
        value={index}
        label={null}
        marks={marks.map((value) => ({ value }))}
        thumbLabel={label}
        thumbValueText={text(index)}
        onChange={(chosen) => onChange(Math.min(chosen, count - 1))}
      />
      <b>{text(index)}</b>
    </div>
  );
}

function Calculated(props: ResultProps): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const { states, layout, eventDays, parts } = props.result;
  const { state, station, x, part } = useSelection(props);
  return (
    <Drawings {...props} x={x} state={state} station={station}>
      <Stepper
        label={t("page.time")}
        count={states.length}
        index={states.indexOf(state)}
        text={(index) => dayText(at(states, index).day, presenter)}
        marks={states.flatMap(({ day }, index) => (eventDays.includes(day) ? [index] : []))}
        onChange={(index) => useView.setState({ day: index < states.length - 1 ? at(states, index).day : undefined })}
      />
      <Stepper
        label={t("page.station")}
        count={layout.length}
        index={station}
        text={(index) => presenter.quantity(at(layout, index).x, "span")}
        onChange={(index) => selectStation(at(layout, index).x)}
      />
      <select
        className="cell"
        aria-label={t("page.shownPart")}
        value={parts.findIndex(({ id }) => id === part)}
        onChange={({ target }) => useView.setState({ part: Number(target.value) })}
      >
        {parts.map(({ id }, index) => (
          <option key={id} value={index}>
            {id}
          </option>
        ))}
      </select>
    </Drawings>
  );
}

/** The elevation and the section, with the day, the station and the part that every tab follows. */
export function Overview({ result, ...props }: GirderProps): ReactNode {
  const x = useView((view) => view.station);
  if (result) return <Calculated {...props} result={result} />;
  return <Drawings {...props} result={result} x={x ?? middleOf(props.girder)} />;
}
