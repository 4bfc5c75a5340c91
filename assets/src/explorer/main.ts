// The entry point of the explorer's page.
import { connectButtons } from "./buttons.ts";
import { showFailure, showText } from "./dom.ts";
import { Page } from "./page.ts";
import { ask, type Source } from "./server.ts";

function openSource(source: Source): void {
  showText("name", source.name);
  document.title = `${source.name} · tsast`;
  new Page(source);
}

connectButtons();
ask("source", {}, { onAnswer: openSource, onFailure: showFailure });
