import { signal } from "@preact/signals";

const read = () => location.hash.split("/").slice(1).filter(Boolean);

/** The page's name, then its own arguments, as in `#/edit/example/tree`. They are URI components. */
export const route = signal(read());

addEventListener("hashchange", () => {
  route.value = read();
});

export const linkTo = (...parts: string[]) => `#/${parts.map(encodeURIComponent).join("/")}`;

export function go(...parts: string[]) {
  location.hash = linkTo(...parts);
}

/** Changes the address that a reload opens, and leaves the page as it is. */
export function readdress(...parts: string[]) {
  history.replaceState(null, "", linkTo(...parts));
}
