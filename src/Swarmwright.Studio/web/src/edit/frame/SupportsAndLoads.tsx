import { IconButton } from "../../shell/controls";
import { Icon } from "../../shell/Icon";
import { NumberField } from "../../shell/NumberField";
import { Add, Item, Select, VectorField } from "../sections/fields";
import { indices, type SectionText } from "../sections/SectionText";
import type { ResultView } from "./ResultView";

interface Props {
  frame: SectionText;
  results: ResultView;
}

/** More rows than this would be of no use. */
const maxListed = 24;

export function Supports({ frame, results }: Props) {
  const [count, sites] = [frame.count("supports"), frame.siteNames];
  const place = () => results.startPlacing({ what: "the support", place: (at) => add({ at }) });
  const onGround = () => (count > 0 ? [] : (results.analyzer.result.value?.header.joints.filter((joint) => joint.isHeld) ?? []));
  const isListable = onGround().length <= maxListed;

  /** Once the text lists a support, the ground gives none, so those that it gave are listed first. */
  function add(support?: { at: number[] } | { site: string }) {
    const kept = onGround().length <= maxListed ? onGround().map(({ at }) => ({ at })) : [];
    const isNew = support && !kept.some((other) => JSON.stringify(other) === JSON.stringify(support));
    frame.add("supports", ...kept, ...(isNew ? [support] : []));
  }

  return (
    <section aria-label="Supports">
      <h3>Supports</h3>
      {count === 0 && (
        <p class="soft">It is fixed wherever it meets the ground{isListable ? "." : ", until you add a support of your own."}</p>
      )}
      {indices(count).map((index) => {
        const [name, site] = [`Support ${index + 1}`, frame.get("supports", index, "site")];
        return (
          <Item key={index} name={name} remove={() => frame.remove("supports", index)}>
            <Select
              label={`${name} is`}
              value={frame.isTrue(["supports", index, "pinned"], false) ? "pinned" : "fixed"}
              choices={["fixed", "pinned"]}
              onChoose={(kind) => frame.set(["supports", index, "pinned"], `${kind === "pinned"}`)}
            />
            {typeof site === "string" ? (
              <div class="row">
                <span class="soft">where it touches</span>
                <Select
                  label={`${name} is on`}
                  value={site}
                  choices={sites}
                  onChoose={(to) => frame.set(["supports", index, "site"], JSON.stringify(to))}
                />
              </div>
            ) : (
              <Place {...{ frame, results, name, index }} list="supports" />
            )}
          </Item>
        );
      })}
      <div class="row">
        {isListable && onGround().length > 0 && (
          <button type="button" class="button" onClick={() => add()}>
            <Icon name="edit" /> Change these
          </button>
        )}
        <Add onClick={place}>Support at a joint</Add>
        {sites.length > 0 && <Add onClick={() => add({ site: JSON.stringify(sites[0]) })}>Support on the site</Add>}
      </div>
    </section>
  );
}

export function Loads({ frame, results }: Props) {
  const place = () => results.startPlacing({ what: "the force", place: (at) => frame.add("loads", { at, force: frame.down }) });
  return (
    <section aria-label="Loads">
      <h3>Loads</h3>
      {indices(frame.count("loads")).map((index) => {
        const name = `Load ${index + 1}`;
        const [pressure, wind, on] = ["pressure", "wind", "on"].map((key) => frame.get("loads", index, key));
        return (
          <Item key={index} name={name} remove={() => frame.remove("loads", index)}>
            {pressure ? (
              <>
                <span>Pressure</span>
                <div class="row">
                  <NumberField
                    label={`${name} pressure`}
                    value={String(pressure)}
                    unit="kn/m²"
                    onEnter={(number) => frame.set(["loads", index, "pressure"], number)}
                  />
                  <span class="soft">kN/m² on</span>
                  <Select
                    label={`${name} is on`}
                    value={String(on ?? "layers")}
                    choices={["layers", "bodies"]}
                    onChoose={(to) => frame.set(["loads", index, "on"], to)}
                  />
                </div>
              </>
            ) : wind ? (
              <>
                <span>Wind</span>
                <VectorField text={frame} path={["loads", index, "wind"]} label={`${name} wind`} unit="kN/m²" />
              </>
            ) : (
              <>
                <span>Force</span>
                <VectorField text={frame} path={["loads", index, "force"]} label={`${name} force`} unit="kN" />
                <span class="soft">at</span>
                <Place {...{ frame, results, name, index }} list="loads" />
              </>
            )}
          </Item>
        );
      })}
      <div class="row">
        <Add onClick={place}>Force at a joint</Add>
        <Add onClick={() => frame.add("loads", { on: "layers", pressure: "0.75" })}>Pressure</Add>
        <Add onClick={() => frame.add("loads", { wind: [0.5, 0, 0] })}>Wind</Add>
      </div>
    </section>
  );
}

function Place({ frame, results, name, list, index }: Props & { name: string; list: string; index: number }) {
  const [path, what] = [[list, index, "at"], name.toLowerCase()];
  const move = () => results.startPlacing({ what, place: (at) => frame.setVector(path, at) });
  return (
    <>
      <VectorField text={frame} path={path} label={`${name} at`} unit={String(frame.sceneValue("units") ?? "")} />
      <IconButton icon="aim" label={`Move ${what} to a joint`} onClick={move} />
    </>
  );
}
