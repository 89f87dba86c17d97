import { signal } from "@preact/signals";

const read = () => location.hash.split("/").slice(1).filter(Boolean);

/** The page's name, then its own arguments, as in `#/edit/example/tree`. They are URI components. */
export const route = signal(read());

/** The address of the page that is shown. The browser's changes a moment before the event that tells of it. */
let shown = location.hash;

addEventListener("hashchange", () => {
  shown = location.hash;
  route.value = read();
});

export const linkTo = (...parts: string[]) => `#/${parts.map(encodeURIComponent).join("/")}`;

export function go(...parts: string[]) {
  location.hash = linkTo(...parts);
}

/** Changes the address that a reload opens, and leaves the page as it is. A page that the user is leaving has no say. */
export function readdress(...parts: string[]) {
  if (location.hash !== shown || read()[0] !== parts[0]) return;
  history.replaceState(null, "", linkTo(...parts));
  shown = location.hash;
}
