// Finds and makes elements. Source text only ever becomes a text node, never markup.

export function byId<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** Sets the text of an element, and whether it looks like an error. */
export function showText(id: string, text: string, isWrong = false): void {
  const target = byId(id);
  target.textContent = text;
  target.classList.toggle("wrong", isWrong);
}

/** Shows a failure in the status line. */
export function showFailure(message: string): void {
  showText("status", message, true);
}
