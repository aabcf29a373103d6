import { IconTrash } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { at } from "../../../shared/lists.ts";
import { addNodeLoad, removeLoad } from "../../../shared/model/strut-tie-edits.ts";
import { freedoms, sides, strutClasses, strutTieDefaults, tieEnds } from "../../../shared/model/strut-tie-schema.ts";
import { usePresenter } from "../../../shared/report/parts/presenter-context.ts";
import { barChoiceText } from "../../../shared/report/strut-tie/tables/results.ts";
import { staticsText } from "../../../shared/report/strut-tie/view.ts";
import { quantity } from "../../../shared/units/units.ts";
import { SwitchField, TextField } from "../../fields/fields.tsx";
import { useForm, useMaterialOptions } from "../../fields/form.tsx";
import { IconButton } from "../../fields/layout.tsx";
import { MessagesAt } from "../../fields/messages.tsx";
import { editModel } from "../../state/project.ts";
import { useWorkbench, type ModelProps } from "../workbench.ts";
import { barOptions, Change, NodeName, removeChosen, SupportField } from "./fields.tsx";

interface RowProps extends ModelProps {
  row: number;
}

function Title({ text, onRemove }: { text: string; onRemove: () => void }): ReactNode {
  const { t } = usePresenter();
  return (
    <h2 className="panel-head">
      {text}
      <IconButton icon={IconTrash} label={t("action.remove", { name: text })} onClick={onRemove} />
    </h2>
  );
}

function LoadFields({ index, model, row }: RowProps): ReactNode {
  const { t } = usePresenter();
  const { number } = useForm(["strutTieModels", index, "loads", row]);
  const name = `${t("name.load")} ${model.loads?.[row]?.case ?? row + 1}`;
  return (
    <>
      <Title text={name} onRemove={() => editModel(index, (changing) => removeLoad(changing, row))} />
      {number("fx", 0)}
      {number("fy", 0)}
    </>
  );
}

function NodeFields(props: RowProps): ReactNode {
  const { t } = usePresenter();
  const { index, model, result, row: node } = props;
  const { row, number, optional } = useForm(["strutTieModels", index, "nodes", node]);
  const { id } = at(model.nodes, node);
  const box = result?.combinations[result.nodes[node]?.combination ?? -1]?.zones[node]?.box;
  const automatic = t("text.automatic");
  return (
    <>
      {row("id", (field) => (
        <NodeName {...field} />
      ))}
      {number("x")}
      {number("y")}
      {row("fix", (field) => (
        <SupportField {...field} />
      ))}
      {number("plate", t("text.none"))}
      {number("plateDepth", t("text.wholeThickness"))}
      {model.loads?.map((load, each) => load.node === id && <LoadFields key={each} {...props} row={each} />)}
      <div className="actions">
        <Change index={index} label={t("action.addLoad")} change={(changing) => addNodeLoad(changing, id)} />
      </div>
      <h2>{t("figure.nodalZone")}</h2>
      {optional(
        "side",
        automatic,
        sides.map((side) => [side, t(`side.${side}`)]),
      )}
      {number("zoneLength", box?.length ?? automatic)}
      {number("zoneDepth", box?.depth ?? automatic)}
      {optional(
        "moves",
        automatic,
        freedoms.map((way) => [way, t(`moves.${way}`)]),
      )}
    </>
  );
}

function StrutFields({ index, result, row }: RowProps): ReactNode {
  const { t } = usePresenter();
  const { number, optional } = useForm(["strutTieModels", index, "members", row]);
  const { proposedClass, confinementToFit } = result?.members[row]?.strut ?? {};
  const proposed = proposedClass
    ? t("text.proposedClass", { name: t(`strutClass.${proposedClass}`) })
    : t("text.automatic");
  return (
    <>
      <h2>{t("figure.strut")}</h2>
      {optional(
        "strutClass",
        proposed,
        strutClasses.map((name) => [name, t(`strutClass.${name}`)]),
      )}
      {number("confinement", t("text.none"))}
      {confinementToFit ? (
        <div className="actions">
          <Change
            index={index}
            label={t("action.confine", { rise: quantity(confinementToFit, "stress") })}
            change={({ members }) => (at(members, row).confinement = confinementToFit)}
          />
        </div>
      ) : undefined}
    </>
  );
}

function TieFields({ index, model, result, row: member }: RowProps): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  const { row, choice, number, optional } = useForm(["strutTieModels", index, "members", member]);
  const materials = useMaterialOptions();
  const [tie, { strand, strandArea, prestress, unbonded }] = [result?.members[member]?.tie, at(model.members, member)];
  return (
    <>
      <h2>{t("figure.tie")}</h2>
      {tie?.proposal && (
        <p className="note">
          {t("text.tieNeeds", {
            area: quantity(tie.requiredArea, "area"),
            bars: barChoiceText(tie.proposal, presenter),
          })}
        </p>
      )}
      {optional("bar", t("text.none"), barOptions(model))}
      {number("count")}
      {choice(
        "ends",
        tieEnds.map((end) => [end, t(`tieEnd.${end}`)]),
        strutTieDefaults.ends,
      )}
      {optional("strand", t("text.none"), materials("strand"))}
      {(strand ?? strandArea ?? prestress ?? unbonded) !== undefined && (
        <>
          {number("strandArea")}
          {number("prestress")}
          {row("unbonded", (field) => (
            <SwitchField {...field} fallback={false} />
          ))}
        </>
      )}
    </>
  );
}

function MemberFields(props: RowProps): ReactNode {
  const { t } = usePresenter();
  const { row, number } = useForm(["strutTieModels", props.index, "members", props.row]);
  const parts = [StrutFields, TieFields].map((Part, key) => <Part key={key} {...props} />);
  return (
    <>
      {row("id", (field) => (
        <TextField {...field} />
      ))}
      {number("stiffness", t("text.iterated"))}
      {props.result?.members[props.row]?.tie ? parts.toReversed() : parts}
    </>
  );
}

function Summary({ result }: ModelProps): ReactNode {
  const presenter = usePresenter();
  const { t } = presenter;
  return (
    <>
      {result && (
        <>
          <p>{staticsText(result, presenter)}</p>
          <p>
            {t("text.energyAndSteel", {
              energy: quantity(result.strainEnergy, "energy"),
              mass: quantity(result.steelMass, "mass"),
            })}
          </p>
        </>
      )}
      <p className="note">{t("hint.inspector")}</p>
    </>
  );
}

/** The fields of the chosen node or member. */
export function Inspector(props: ModelProps): ReactNode {
  const { t } = usePresenter();
  const { index, model } = props;
  const chosen = useWorkbench((state) => state.chosen);
  const item = chosen && model[chosen.list][chosen.row];
  const [Fields, kind] =
    chosen?.list === "nodes" ? ([NodeFields, "field.node"] as const) : ([MemberFields, "column.member"] as const);
  return (
    <section aria-label={t("page.inspector")}>
      {item ? (
        <div key={`${chosen.list} ${chosen.row}`}>
          <Title text={`${t(kind)} ${item.id}`} onRemove={() => removeChosen(index, chosen)} />
          <MessagesAt exact path={["strutTieModels", index, chosen.list, chosen.row]} />
          <Fields {...props} row={chosen.row} />
        </div>
      ) : (
        <Summary {...props} />
      )}
    </section>
  );
}
