// The buttons that work without a source: the one for the theme, and those that copy.
import { byId } from "./dom.ts";

/** For how many milliseconds a button says what came of copying. */
const outcomeDuration = 1500;

function isDark(): boolean {
  const chosen = document.documentElement.style.colorScheme;
  if (chosen) return chosen === "dark";
  return matchMedia("(prefers-color-scheme: dark)").matches;
}

function switchTheme(): void {
  document.documentElement.style.colorScheme = isDark() ? "light" : "dark";
}

function showOutcome(button: HTMLElement, outcome: string): void {
  button.textContent = outcome;
  setTimeout(() => {
    button.textContent = "Copy";
  }, outcomeDuration);
}

/** Copies the text of the element that the button names in data-copy. */
function copy(button: HTMLElement): void {
  const text = byId(button.dataset.copy ?? "").textContent;
  navigator.clipboard.writeText(text).then(
    () => showOutcome(button, "Copied"),
    () => showOutcome(button, "Not allowed"),
  );
}

export function connectButtons(): void {
  byId("theme").addEventListener("click", switchTheme);
  for (const button of document.querySelectorAll<HTMLElement>("[data-copy]")) {
    button.addEventListener("click", () => copy(button));
  }
}
