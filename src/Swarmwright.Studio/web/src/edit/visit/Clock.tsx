import "./visit.css";
import { useEffect } from "preact/hooks";
import { IconButton, Slider } from "../../shell/controls";
import { Icon } from "../../shell/Icon";
import type { OpenDesign } from "../OpenDesign";
import { SectionText } from "../sections/SectionText";
import type { Visit } from "./Visit";

const [firstDay, day] = [Date.UTC(2024, 0, 1), 86_400_000];
const monthAndDay = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", timeZone: "UTC" });
const twoDigits = (value: number) => `${Math.floor(value)}`.padStart(2, "0");

/** Two sliders that move the sun, and a button that writes their moment into the text. */
export function SunClock({ work: { visit, yaml } }: { work: OpenDesign }) {
  const [date, minute, sun] = [Date.parse(`2024-${visit.date.value}`), visit.minute.value, visit.sun.value];
  const setDay = (days: number) =>
    Object.assign(visit.date, { value: new Date(firstDay + days * day).toISOString().slice(5, 10) });
  const setMinute = (value: number) => Object.assign(visit.minute, { value });
  const time = `${twoDigits(minute / 60)}:${twoDigits(minute % 60)}`;
  const keep = () => new SectionText(yaml, "picture").setAll({ date: `"${visit.date.value}"`, time: `"${time}"` });
  return (
    <fieldset class="sun-clock floating row" aria-label="Sun">
      <Icon name={sun && sun.y <= 0 ? "moon" : "sun"} />
      <Slider label="Date" min={0} max={365} step={1} value={(date - firstDay) / day} onInput={setDay} />
      <output class="figures">{monthAndDay.format(date)}</output>
      <Slider label="Standard time" min={0} max={1440} step={5} value={minute} onInput={setMinute} />
      <output class="figures" title="Standard time">
        {time}
      </output>
      <output class="soft figures">
        {sun && (sun.y > 0 ? `${Math.round((Math.asin(sun.y) * 180) / Math.PI)}° high` : "night")}
      </output>
      <button type="button" class="button quiet" title="Light this design’s pictures at this moment" onClick={keep}>
        Keep
      </button>
    </fieldset>
  );
}

/** While it is shown and not paused, people walk. */
export function PeopleClock({ visit: { peopleMove, seconds } }: { visit: Visit }) {
  const isMoving = peopleMove.value;
  useEffect(() => {
    if (!isMoving) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function tick() {
      seconds.value += Math.min(performance.now() - last, 250) / 1000;
      [last, frame] = [performance.now(), requestAnimationFrame(tick)];
    });
    return () => cancelAnimationFrame(frame);
  }, [isMoving]);
  return (
    <IconButton
      icon={isMoving ? "pause" : "play"}
      label={isMoving ? "Stop the people" : "Let the people walk"}
      onClick={() => Object.assign(peopleMove, { value: !isMoving })}
    />
  );
}
