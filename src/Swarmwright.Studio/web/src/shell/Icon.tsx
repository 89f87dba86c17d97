const paths = {
  play: "M5 3v10l8-5z",
  pause: "M5.5 3.5v9M10.5 3.5v9",
  back: "M4 4v8M12 4v8L6.5 8z",
  forward: "M12 4v8M4 4v8l5.5-4z",
  undo: "M5.5 3 2.5 6l3 3M2.5 6h7a3.5 3.5 0 0 1 0 7H7",
  redo: "m10.5 3 3 3-3 3M13.5 6h-7a3.5 3.5 0 0 0 0 7H9",
  download: "M8 2.5v8M4.5 7 8 10.5 11.5 7M3 13.5h10",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  star: "m8 2 1.8 3.9 4.2.5-3.1 2.9.8 4.2L8 11.4l-3.7 2.1.8-4.2L2 6.4l4.2-.5z",
  edit: "m2.5 13.5.7-3.2 7.8-7.8L13.5 5l-7.8 7.8zM9.5 4 12 6.5",
  breed: "M8 13.5V9M8 9C8 6 4 7.5 4 4.5M8 9c0-3 4-1.5 4-4.5M4 2a1.25 1.25 0 1 0 .01 0M12 2a1.25 1.25 0 1 0 .01 0",
  sprout: "M4.5 13.5h7M8 13.5v-6M8 7.5c0-3 2-4.5 5.5-4.5 0 3-2 4.5-5.5 4.5M8 9.5C8 7 6.5 5.5 2.5 5.5c0 2.5 2 4 5.5 4",
  locked: "M4 7.5h8v6H4zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5",
  unlocked: "M4 7.5h8v6H4zM5.5 7.5V4.5a2.5 2.5 0 0 1 4.8-1",
  close: "m4 4 8 8M12 4l-8 8",
  copy: "M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3",
  trash: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9",
  dice: "M4.5 2.5h7a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2M5.5 5.5h.01M8 8h.01M10.5 10.5h.01",
  moon: "M13.5 9.5A5.75 5.75 0 1 1 6.5 2.5a4.6 4.6 0 0 0 7 7",
  sun: "M8 5.5a2.5 2.5 0 1 0 .01 0M8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7",
  help: "M8 1.75a6.25 6.25 0 1 0 .01 0M6.2 6.4a1.85 1.85 0 1 1 2.7 1.6c-.6.3-.9.6-.9 1.1M8 11.3h.01",
  history: "M2.6 6.2A5.7 5.7 0 1 1 2.4 9M2.3 2.9v3.4h3.4M8 5v3.3l2.2 1.3",
  vary: "M2 8h12M5 5 2 8l3 3M11 5l3 3-3 3",
  aim: "M8 4a4 4 0 1 0 .01 0M8 1.5v4M8 10.5v4M1.5 8h4M10.5 8h4",
  plus: "M8 3v10M3 8h10",
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} fill="none" stroke="currentColor" stroke-width="1.4" stroke-linecap="round" stroke-linejoin="round" />
    </svg>
  );
}
