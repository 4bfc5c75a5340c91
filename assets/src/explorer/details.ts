// The pane that describes the selected node.
import { byId, element, showText } from "./dom.ts";
import type { Capture, Description } from "./server.ts";

/** The values of fields that are not set, as Go prints them. */
const zeroValues = new Set(["nil", "false", '""']);

function fieldRow(name: string, type: string, value: string): HTMLElement {
  const nameCell = element("td", "", name, element("small", "", type));
  const valueCell = element("td", "", value);
  return element("tr", zeroValues.has(value) ? "unset" : "", nameCell, valueCell);
}

export function showDescription(description: Description): void {
  showText("struct", description.struct);
  showText("range", description.range);
  showText("selector", description.selector);
  showText("snippet", description.snippet);
  showText("comments", description.comments.join("\n"));

  const rows = description.fields.map(([name, type, value]) => fieldRow(name, type, value));
  byId("fields").replaceChildren(...rows);
}

/** How many characters of a capture are shown. */
const longestCapture = 200;

export function showCaptures(captures: Capture[], source: string): void {
  const lines = captures.map(({ name, range: [from, to] }) => {
    const start = source.slice(from, Math.min(to, from + longestCapture)).replace(/\s+/g, " ");
    return `$${name} = ${start}${to - from > longestCapture ? "…" : ""}`;
  });
  showText("captures", lines.join("\n"));
}

/** Shows the node's type, or what stands in its place. The type comes in an answer of its own. */
export function showType(text: string): void {
  showText("type", text);
}
