import type { ReactNode } from "react";
import { serviceCodeTitles, usualLiveFactor } from "../../../shared/codes/service-codes.ts";
import { vehicleOf } from "../../../shared/codes/vehicles.ts";
import { at } from "../../../shared/lists.ts";
import type { Draft } from "../../../shared/model/draft.ts";
import { addAxle, setServiceCode, setVehicle } from "../../../shared/model/service-edits.ts";
import {
  serviceCodeNames,
  serviceDefaults,
  tensionClasses,
  vehicleNames,
  type ServiceCodeName,
  type VehicleName,
} from "../../../shared/model/service-schema.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { ChoiceField, NumberField, SwitchField } from "../../fields/fields.tsx";
import { useColumns, useForm } from "../../fields/form.tsx";
import { Grid, GridRow } from "../../fields/layout.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import type { GirderProps } from "../selection.ts";
import { Action } from "./action.tsx";

function Axles({ index, girder }: GirderProps): ReactNode {
  const { t } = usePresenter();
  const list = ["girders", index, "liveLoad", "axles"];
  const { headings, field } = useColumns(list);
  return (
    <>
      <MessagesAt exact path={list} />
      <Grid list={list} label={t("field.axles")} headings={headings("force", "spacing")}>
        {girder.liveLoad?.axles?.map(({ spacing }, row) => {
          const name = t("name.axle", { number: row + 1 });
          const cells = [
            <NumberField key="force" {...field(row, name, "force")} />,
            (row > 0 || spacing !== undefined) && <NumberField key="spacing" {...field(row, name, "spacing")} />,
          ];
          return <GridRow key={row} path={[...list, row]} name={name} cells={cells} />;
        })}
      </Grid>
      <div className="actions">
        <Action index={index} label={t("action.addAxle")} change={addAxle} />
      </div>
    </>
  );
}

export function LiveLoadInputs(props: GirderProps): ReactNode {
  const { t } = usePresenter();
  const {
    index,
    girder: { liveLoad },
    result,
  } = props;
  const path = ["girders", index, "liveLoad"];
  const { row, number } = useForm(path);
  const choose = ({ girders = [] }: Draft, name: string): void =>
    setVehicle(at(girders, index), (name || undefined) as VehicleName | undefined);
  const custom = liveLoad?.vehicle === "custom";
  return (
    <section>
      <h2>{t("field.liveLoad")}</h2>
      <MessagesAt exact path={path} />
      {row("vehicle", (field) => (
        <ChoiceField
          {...field}
          unset={t("text.notAsked")}
          options={vehicleNames.map((name) => [name, t(`vehicle.${name}`)])}
          choose={choose}
        />
      ))}
      {liveLoad && [
        number("lanes", serviceDefaults.lanes),
        number("laneFactor", result?.liveLoad?.laneFactor),
        number("distribution", serviceDefaults.distribution),
        number("impact", vehicleOf({ vehicle: liveLoad.vehicle }).impact),
        (custom || "laneLoad" in liveLoad) && number("laneLoad", 0),
      ]}
      {(custom || liveLoad?.axles) && <Axles {...props} />}
    </section>
  );
}

export function ServiceInputs({ index, girder: { service }, result }: GirderProps): ReactNode {
  const { t } = usePresenter();
  const { row, choice, number } = useForm(["girders", index, "service"]);
  const choose = ({ girders = [] }: Draft, name: string): void =>
    setServiceCode(at(girders, index), (name || undefined) as ServiceCodeName | undefined);
  const toggle = (name: "bondedSteel" | "asPrinted"): ReactNode =>
    row(name, (field) => <SwitchField {...field} fallback={false} />);
  return (
    <section>
      <h2>{t("field.service")}</h2>
      {row("code", (field) => (
        <ChoiceField
          {...field}
          unset={t("text.notAsked")}
          options={serviceCodeNames.map((name) => [name, serviceCodeTitles[name]])}
          choose={choose}
        />
      ))}
      {service && [
        choice(
          "tensionClass",
          tensionClasses[service.code]
            .toSorted((a, b) => a.localeCompare(b))
            .map((name) => [name, t(`tensionClass.${name}`)]),
          tensionClasses[service.code][0],
        ),
        number("openingDay", result?.eventDays.at(-1)),
        number("liveFactor", usualLiveFactor[service.code]),
        service.code === "aashto-lrfd" && toggle("bondedSteel"),
        service.code === "kds-24-14-21" && toggle("asPrinted"),
      ]}
    </section>
  );
}
