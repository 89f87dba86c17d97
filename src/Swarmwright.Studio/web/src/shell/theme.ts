import { computed, effect, signal } from "@preact/signals";

const system = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = signal(system.matches);
const chosen = signal(localStorage.getItem("theme"));

export const isDark = computed(() => (chosen.value ? chosen.value === "dark" : systemIsDark.value));

/** Switching back to what the system has follows the system again. */
export function switchTheme() {
  chosen.value = isDark.value !== systemIsDark.value ? "" : isDark.value ? "light" : "dark";
  localStorage.setItem("theme", chosen.value);
}

system.addEventListener("change", () => {
  systemIsDark.value = system.matches;
});

effect(() => {
  document.documentElement.dataset.theme = isDark.value ? "dark" : "light";
});
