// The source pane.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { Compartment, StateEffect, StateField, type Extension, type StateEffectType } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type DecorationSet,
  type ViewUpdate,
} from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { byId } from "./dom.ts";
import type { Diagnostic, Range } from "./server.ts";

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null], color: "var(--keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--string)" },
  { tag: tags.number, color: "var(--number)" },
  { tag: [tags.typeName, tags.className, tags.tagName], color: "var(--accent)" },
  { tag: tags.comment, color: "var(--faint)", fontStyle: "italic" },
]);

/** Ranges with a class, which follow the text while it is edited. */
interface MarkLayer {
  extension: Extension;
  /** The effect that replaces all of its ranges. */
  setRanges: StateEffectType<Range[]>;
}

function markLayer(className: string): MarkLayer {
  const setRanges = StateEffect.define<Range[]>();
  const mark = Decoration.mark({ class: className });

  const marksFor = (ranges: Range[]): DecorationSet => {
    // CodeMirror refuses an empty mark.
    const marks = ranges.filter(([from, to]) => from < to).map(([from, to]) => mark.range(from, to));
    return Decoration.set(marks, /* sort */ true);
  };

  const extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, { effects, changes }) {
      for (const effect of effects) {
        if (effect.is(setRanges)) return marksFor(effect.value);
      }
      return marks.map(changes);
    },
    provide: (field) => EditorView.decorations.from(field),
  });
  return { extension, setRanges };
}

const matchLayer = markLayer("match");
const captureLayer = markLayer("capture");
const chosenLayer = markLayer("chosen");

/** How many pixels stay between a revealed node and the edge of the pane. */
const revealMargin = 60;

interface Listeners {
  onEdit: () => void;
  /** The user has moved the caret or selected something, without an edit. */
  onMove: () => void;
}

function notify({ onEdit, onMove }: Listeners, update: ViewUpdate): void {
  if (update.docChanged) onEdit();
  else if (update.transactions.some((transaction) => transaction.isUserEvent("select"))) onMove();
}

export class EditorPane {
  readonly #view: EditorView;
  readonly #language = new Compartment();

  constructor(text: string, listeners: Listeners) {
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
        matchLayer.extension,
        captureLayer.extension,
        chosenLayer.extension,
        EditorView.contentAttributes.of({ "aria-label": "Source" }),
        EditorView.updateListener.of((update) => notify(listeners, update)),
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

  /** Colours the text as that of a file with an extension such as ".tsx". */
  setLanguage(extension: string): void {
    const language = javascript({ typescript: !extension.includes("js"), jsx: !extension.endsWith("ts") });
    this.#view.dispatch({ effects: this.#language.reconfigure(language) });
  }

  /** Marks the range of the chosen node, if any. To reveal it is also to put the caret there, and to scroll there. */
  markChosen(range: Range | undefined, { reveal }: { reveal: boolean }): void {
    const mark = chosenLayer.setRanges.of(range ? [range] : []);
    if (!reveal) {
      this.#view.dispatch({ effects: mark });
      return;
    }

    const anchor = range?.[0] ?? 0;
    const scroll = EditorView.scrollIntoView(anchor, { yMargin: revealMargin });
    this.#view.dispatch({ effects: [mark, scroll], selection: { anchor } });
  }

  markMatches(ranges: Range[]): void {
    this.#view.dispatch({ effects: matchLayer.setRanges.of(ranges) });
  }

  markCaptures(ranges: Range[]): void {
    this.#view.dispatch({ effects: captureLayer.setRanges.of(ranges) });
  }

  underline(diagnostics: Diagnostic[]): void {
    const errors = diagnostics.map((diagnostic) => ({ ...diagnostic, severity: "error" as const }));
    this.#view.dispatch(setDiagnostics(this.#view.state, errors));
  }
}
