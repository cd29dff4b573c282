// Light or dark: as the system has it, until the reader chooses.

import { store, stored } from "./page.js";

const system = matchMedia("(prefers-color-scheme: dark)");
let chosen = stored("dark");

export const isDark = () => chosen ?? system.matches;

function apply() {
  document.documentElement.dataset.theme = isDark() ? "dark" : "light";
}

export function toggleTheme() {
  chosen = !isDark();
  store("dark", chosen);
  apply();
}

system.addEventListener("change", apply);
apply();
