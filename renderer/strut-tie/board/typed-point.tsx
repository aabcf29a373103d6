import { Button } from "@mantine/core";
import { useRef, useState, type ReactNode } from "react";
import type { Point } from "../../../shared/geometry/ring.ts";
import type { Entry } from "../../../shared/model/draft.ts";
import { limits } from "../../../shared/model/limits.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { QuantityInput } from "../../fields/quantity-input.tsx";

const isCoordinate = (entry: Entry): entry is number =>
  typeof entry === "number" && Math.abs(entry) <= limits.coordinate;

/** Two coordinates in the place of a click. */
export function TypedPoint({ onPoint }: { onPoint: (point: Point) => void }): ReactNode {
  const { t, heading } = usePresenter();
  const [typed, setTyped] = useState<Entry[]>([undefined, undefined]);
  const first = useRef<HTMLInputElement>(null);
  const [x, y] = typed;
  const point: Point | undefined = isCoordinate(x) && isCoordinate(y) ? [x, y] : undefined;
  return (
    <form
      className="typed-point"
      onSubmit={(event) => {
        event.preventDefault();
        if (point) onPoint(point);
        first.current?.focus();
        first.current?.select();
      }}
    >
      {(["x", "y"] as const).map((axis, place) => (
        <label key={axis}>
          {heading(`field.${axis}`, "length")}
          <QuantityInput
            ref={place ? undefined : first}
            kind="length"
            value={typed[place]}
            aria-label={t("page.nextPoint", { axis })}
            aria-invalid={typed[place] !== undefined && !isCoordinate(typed[place])}
            onChange={(entry) => setTyped(typed.with(place, entry))}
          />
        </label>
      ))}
      <Button type="submit" variant="default" size="compact-xs" disabled={!point}>
        {t("action.placePoint")}
      </Button>
    </form>
  );
}
