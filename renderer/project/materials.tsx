import { Button } from "@mantine/core";
import { useState, type ReactNode } from "react";
import { models } from "../../shared/girder/materials/concrete-models.ts";
import { relaxationConstant } from "../../shared/girder/materials/strand.ts";
import type { MaterialDraft } from "../../shared/model/draft.ts";
import { girderDefaults as usual } from "../../shared/model/girder.ts";
import { addMaterial, strengthFields } from "../../shared/model/new-items.ts";
import { renameMaterial } from "../../shared/model/renaming.ts";
import { cements, concreteModels, curings, relaxationNames } from "../../shared/model/schema.ts";
import { relaxationText } from "../../shared/report/girder/tables/inputs.ts";
import { usePresenter } from "../../shared/report/parts/presenter-context.ts";
import { NumberField, TextField } from "../fields/fields.tsx";
import { useForm } from "../fields/form.tsx";
import { Grid, GridRow } from "../fields/layout.tsx";
import { edit, removeAt, useProject } from "../state/project.ts";
import { copyItem } from "./clipboard.ts";
import { removeUsed, UsedBy } from "./uses.tsx";

function Properties({ index, material }: { index: number; material: MaterialDraft }): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const { choice, number } = useForm(["materials", index]);
  if (material.kind === "concrete") {
    const ofModel = t("text.ofModel");
    return [
      choice(
        "model",
        concreteModels.map((model) => [model, models[model].name]),
        usual.model,
      ),
      choice(
        "cement",
        cements.map((cement) => [cement, t(`cement.${cement}`)]),
        usual.cement,
      ),
      choice(
        "curing",
        curings.map((curing) => [curing, t(`curing.${curing}`)]),
        usual.curing,
      ),
      number("humidity", usual.humidity),
      number("unitWeight", usual.unitWeight.concrete),
      number("density", usual.density),
      number("E", ofModel),
      number("ultimateCreep", ofModel),
      number("ultimateShrinkage", ofModel),
    ];
  }
  const modulus = number("E", usual.modulus[material.kind]);
  if (material.kind !== "strand")
    return [modulus, material.kind === "steel" && number("unitWeight", usual.unitWeight.steel)];
  const constant = relaxationConstant(material.relaxation ?? usual.relaxation);
  return [
    number("fpy"),
    modulus,
    choice(
      "relaxation",
      relaxationNames.map((name) => [name, relaxationText(name, presenter)]),
      usual.relaxation,
    ),
    ("K" in constant || "relaxationK" in material) && number("relaxationK", "K" in constant ? constant.K : undefined),
    ("rho" in constant || "rho1000" in material) && number("rho1000", "rho" in constant ? constant.rho : undefined),
  ];
}

export function Materials(): ReactNode {
  const { t, heading } = usePresenter();
  const materials = useProject(({ draft }) => draft.materials) ?? [];
  const [chosen, setChosen] = useState(0);
  const selected = Math.min(chosen, materials.length - 1);
  const material = materials[selected];

  function add(kind: MaterialDraft["kind"]): void {
    edit((draft) => addMaterial(draft, kind));
    setChosen(materials.length);
  }

  return (
    <div className="columns">
      <section>
        <h2>{t("field.materials")}</h2>
        <Grid
          list={["materials"]}
          label={t("field.materials")}
          headings={[t("field.id"), t("field.kind"), heading("column.strength", "stress")]}
        >
          {materials.map(({ id, kind }, index) => {
            const path = ["materials", index];
            const field = strengthFields[kind];
            const cells = [
              <TextField
                key="id"
                path={[...path, "id"]}
                label={`${id} ${t("field.id")}`}
                rename={(draft, name) => renameMaterial(draft, index, name)}
              />,
              <span key="kind" className="unbroken">{`${t(`kind.${kind}`)} (${field})`}</span>,
              <NumberField key={field} path={[...path, field]} label={`${id} ${field}`} />,
            ];
            return (
              <GridRow
                key={index}
                path={path}
                name={id}
                cells={cells}
                selected={index === selected}
                onFocus={() => setChosen(index)}
                onRemove={() => void removeUsed(path, () => removeAt(path))}
              />
            );
          })}
        </Grid>
        <div className="actions">
          {(["concrete", "rebar", "steel", "strand"] as const).map((kind) => (
            <Button key={kind} variant="default" onClick={() => add(kind)}>
              {t(`action.add.${kind}`)}
            </Button>
          ))}
        </div>
      </section>
      {material && (
        <section>
          <h2>{material.id}</h2>
          <Properties key={selected} index={selected} material={material} />
          <p className="note">{t("note.materials")}</p>
          <UsedBy path={["materials", selected]} />
          <div className="actions">
            <Button variant="default" onClick={() => copyItem("materials", selected)}>
              {t("action.copy", { name: material.id })}
            </Button>
          </div>
        </section>
      )}
    </div>
  );
}
