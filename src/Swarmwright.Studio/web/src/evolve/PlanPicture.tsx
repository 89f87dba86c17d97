import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { send } from "../server/api";
import type { Plan } from "./Plan";

/** The server draws the target as designs will meet it, or the scene with its target, once the text is known to be valid. */
export function PlanPicture({ plan, of }: { plan: Plan; of: "target" | "scene" }) {
  const [url, drawn] = [useSignal(""), useSignal("")];
  const [subject, text] = [JSON.stringify([plan.get("target"), plan.get("scene")]), plan.yaml.text.value];
  const isValid = text === plan.checked.value;
  useEffect(() => {
    if (!isValid || drawn.peek() === subject) return;
    const outdated = new AbortController();
    async function draw() {
      const picture = await (await send("POST", `experiments/${of}`, { text }, outdated.signal)).blob();
      URL.revokeObjectURL(url.peek());
      [url.value, drawn.value] = [picture.size > 0 ? URL.createObjectURL(picture) : "", subject];
    }

    draw().catch(() => {});
    return () => outdated.abort();
  }, [subject, isValid]);
  useEffect(() => () => URL.revokeObjectURL(url.peek()), []);

  return (
    <div class="thumbnail stage" aria-busy={drawn.value !== subject}>
      {url.value && <img src={url.value} alt={`The ${of}`} draggable={false} />}
    </div>
  );
}
