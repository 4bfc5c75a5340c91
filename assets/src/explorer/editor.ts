// The source pane.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment, StateEffect, StateField, type Extension } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type DecorationSet,
} from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { byId } from "./dom.ts";
import type { Range, SentTree } from "./server.ts";

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], color: "var(--keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--string)" },
  { tag: tags.number, color: "var(--number)" },
  { tag: [tags.typeName, tags.className, tags.tagName], color: "var(--accent)" },
  { tag: tags.comment, color: "var(--faint)", fontStyle: "italic" },
]);

/** Ranges with a class, which follow the text while it is edited. */
function layer(name: string): [Extension, (ranges: Range[]) => StateEffect<Range[]>] {
  const [set, mark] = [StateEffect.define<Range[]>(), Decoration.mark({ class: name })];
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, { effects, changes }) {
      const ranges = effects.find((effect): effect is StateEffect<Range[]> => effect.is(set))?.value;
      return ranges
        ? Decoration.set(
            ranges.filter(([from, to]) => from < to).map(([from, to]) => mark.range(from, to)),
            true,
          )
        : marks.map(changes);
    },
    provide: (self) => EditorView.decorations.from(self),
  });
  return [field, (ranges) => set.of(ranges)];
}

const [matchLayer, setMatches] = layer("match");
const [chosenLayer, setChosen] = layer("chosen");

export class EditorPane {
  readonly #view: EditorView;
  readonly #language = new Compartment();

  constructor(text: string, edited: () => void, moved: () => void) {
    this.#view = new EditorView({
      doc: text,
      parent: byId("editor"),
      extensions: [
        lineNumbers(),
        highlightSpecialChars(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        syntaxHighlighting(colours),
        this.#language.of([]),
        matchLayer,
        chosenLayer,
        EditorView.contentAttributes.of({ "aria-label": "Source" }),
        EditorView.updateListener.of(({ docChanged, transactions }) => {
          if (docChanged) edited();
          else if (transactions.some((transaction) => transaction.isUserEvent("select"))) moved();
        }),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  get selection(): Range {
    const { from, to } = this.#view.state.selection.main;
    return [from, to];
  }

  setLanguage(extension: string): void {
    this.#view.dispatch({
      effects: this.#language.reconfigure(
        javascript({ typescript: !extension.includes("js"), jsx: !extension.endsWith("ts") }),
      ),
    });
  }

  choose(range: Range | undefined, reveal: boolean): void {
    const anchor = range?.[0] ?? 0;
    this.#view.dispatch({
      effects: [
        setChosen(range ? [range] : []),
        ...(reveal ? [EditorView.scrollIntoView(anchor, { yMargin: 60 })] : []),
      ],
      selection: reveal ? { anchor } : undefined,
    });
  }

  mark(ranges: Range[]): void {
    this.#view.dispatch({ effects: setMatches(ranges) });
  }

  underline(diagnostics: SentTree["diagnostics"]): void {
    this.#view.dispatch(
      setDiagnostics(
        this.#view.state,
        diagnostics.map((diagnostic) => ({ ...diagnostic, severity: "error" })),
      ),
    );
  }
}
