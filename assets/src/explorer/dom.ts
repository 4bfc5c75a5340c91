// Source text only ever becomes a text node, never markup.

export function byId<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function say(id: string, text: string, isWrong = false): void {
  byId(id).textContent = text;
  byId(id).classList.toggle("wrong", isWrong);
}
