/** What keys move. Each amount is the seconds for which a key was held. */
interface Steered {
  readonly canvas: HTMLCanvasElement;
  fly(right: number, up: number, ahead: number): void;
  turn(right: number, up: number): void;
}

/** By the key's place, so that they lie together on every keyboard: right, up, ahead. */
const headings: Record<string, [number, number, number]> = {
  KeyW: [0, 0, 1],
  KeyS: [0, 0, -1],
  KeyA: [-1, 0, 0],
  KeyD: [1, 0, 0],
  KeyE: [0, 1, 0],
  KeyQ: [0, -1, 0],
};
const turns: Record<string, [number, number]> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** Lets keys that are held down move the camera. Returns the function that ends this. */
export function steerByKeys(view: Steered): () => void {
  const [held, stop] = [new Set<string>(), new AbortController()];
  let [last, frame] = [0, 0];
  function tick() {
    const seconds = Math.min(performance.now() - last, 200) / 1000;
    last = performance.now();
    for (const code of held) {
      if (code in turns) view.turn(turns[code][0] * seconds, turns[code][1] * seconds);
      else view.fly(...(headings[code].map((share) => share * seconds) as [number, number, number]));
    }
    frame = held.size > 0 ? requestAnimationFrame(tick) : 0;
  }

  function down(event: KeyboardEvent) {
    const isTyping = (event.target as HTMLElement).closest("input:not([type=range]), select, dialog, [contenteditable]");
    const isOurs = event.code in headings || (event.code in turns && event.target === view.canvas);
    if (!isOurs || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    held.add(event.code);
    if (frame !== 0) return;
    last = performance.now() - 16;
    tick();
  }

  addEventListener("keydown", down, stop);
  addEventListener("keyup", (event) => held.delete(event.code), stop);
  addEventListener("blur", () => held.clear(), stop);
  return () => {
    stop.abort();
    cancelAnimationFrame(frame);
  };
}
