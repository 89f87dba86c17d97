import { useSignal } from "@preact/signals";
import { askForFiles } from "../../shell/files";
import { NumberField } from "../../shell/NumberField";
import { notifyFailure } from "../../shell/notices";
import { takeFiles } from "../drops";
import type { OpenDesign } from "../OpenDesign";
import { Add, Choose, Item, Labeled, Remove, TextField, Unreadable, unitsOf, VectorField } from "./fields";
import { indices, SectionText } from "./SectionText";

const location = [
  ["latitude", "Latitude, ° north"],
  ["longitude", "Longitude, ° east"],
  ["zone", "Time zone, UTC +"],
  ["north", "North, ° turned left"],
];
const sunTerms = ["sun_hours", "shaded", "sky_view", "radiation"];

export function SunPanel({ work }: { work: OpenDesign }) {
  const [place, sun] = ["place", "sun"].map((name) => new SectionText(work.yaml, name));
  const newUnits = useSignal("m");
  if (!work.yaml.values.value) return <Unreadable />;

  const weather = place.get("weather");
  const chooseWeather = () =>
    askForFiles(false)
      .then((files) => (files.length > 0 ? takeFiles(work, files) : undefined))
      .catch(notifyFailure);
  const weatherButton = <Add onClick={chooseWeather}>{weather ? "Other weather file…" : "EPW weather file…"}</Add>;
  if (!place.exists) {
    return (
      <div class="section-panel">
        <section>
          <h3>Where does it stand?</h3>
          <p class="soft">
            With a place, the design is lit by its real sun, and you can measure light and shade. Type the place in, starting from
            Greenwich, or take it from a weather file.
          </p>
          <div class="row">
            <button type="button" class="button primary" onClick={() => place.create(["latitude: 51.48", "longitude: 0"])}>
              Give it a place
            </button>
            {weatherButton}
          </div>
        </section>
      </div>
    );
  }

  return (
    <div class="section-panel">
      <section aria-label="Place">
        <h3>Place</h3>
        {location.map(([key, label]) => (
          <Labeled key={key} label={label}>
            <NumberField
              label={label}
              value={String(place.get(key) ?? "")}
              placeholder={key === "north" ? "0" : weather ? "from file" : "auto"}
              onEnter={(number) => place.set([key], number)}
            />
          </Labeled>
        ))}
        {typeof weather === "string" && <p class="soft">The weather is that of {weather}.</p>}
        <div class="row">
          {weatherButton}
          {!sun.exists && <Remove onClick={() => place.discard([], ["date", "time"])}>Remove the place</Remove>}
        </div>
      </section>
      {sun.exists ? (
        <Measuring sun={sun} />
      ) : (
        <section>
          <h3>Sun and shade</h3>
          {!sun.sceneValue("units") && <Choose {...unitsOf(work, newUnits)} />}
          <div class="row">
            <button
              type="button"
              class="button primary"
              onClick={() => {
                sun.create([`on: ${rectangle}`, 'when: [{ date: "06-21" }]'], newUnits.value);
                work.results.paintBy("sun_hours");
              }}
            >
              Measure the sun
            </button>
          </div>
        </section>
      )}
    </div>
  );
}

const rectangle = "{ size: [10, 10] }";

function Measuring({ sun }: { sun: SectionText }) {
  const [site, size, units] = [sun.get("on", "site"), sun.get("on", "size"), String(sun.sceneValue("units") ?? "")];
  const surfaces = new Map([
    ["a rectangle", rectangle],
    ["the built floors", "floors"],
    ...sun.siteNames.map((name) => [`site: ${name}`, `{ site: ${JSON.stringify(name)} }`] as const),
  ]);
  const periods = sun.count("when");
  return (
    <>
      <section aria-label="Surface">
        <h3>Sun and shade</h3>
        <Choose
          label="Measured on"
          value={site ? `site: ${site}` : size ? "a rectangle" : "the built floors"}
          choices={[...surfaces.keys()]}
          onChoose={(choice) => sun.set(["on"], surfaces.get(choice) ?? null)}
        />
        {Array.isArray(size) && (
          <>
            <span class="soft">Its middle</span>
            <VectorField text={sun} path={["on", "at"]} label="Middle" unit={units} />
            <span class="soft">Its sides</span>
            <VectorField text={sun} path={["on", "size"]} label="Side along" unit={units} axes={["x", sun.down[2] ? "y" : "z"]} />
          </>
        )}
      </section>
      <section aria-label="Times">
        <h3>Times</h3>
        <p class="soft">
          {periods > 0 ? "Days, as 06-21 or 06-01 to 08-31, and hours in standard time." : "The whole year counts."}
        </p>
        {indices(periods).map((index) => (
          <Item key={index} name={`Period ${index + 1}`} remove={() => sun.remove("when", index)}>
            <div class="period">
              {Object.entries({ date: "every day", from: "00:00", to: "24:00" }).map(([key, placeholder]) => (
                <TextField
                  key={key}
                  label={`Period ${index + 1} ${key}`}
                  value={String(sun.get("when", index, key) ?? "")}
                  placeholder={placeholder}
                  onEnter={(text) => sun.set(["when", index, key], text ? JSON.stringify(text) : null)}
                />
              ))}
            </div>
          </Item>
        ))}
        <div class="row">
          <Add onClick={() => sun.add("when", { date: '"12-21"' })}>Period</Add>
          <Remove onClick={() => sun.discard(sunTerms)}>Stop measuring</Remove>
        </div>
      </section>
    </>
  );
}
