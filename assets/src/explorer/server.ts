// The requests that internal/explorer answers. Offsets are in UTF-16 units.

export interface Diagnostic {
  from: number;
  to: number;
  message: string;
}

/** A text whose tree the page has, with the number by which the server knows it. */
export interface ParsedText {
  text: string;
  extension: string;
  version: number;
}

export interface SentTree {
  version: number;
  words: string[];
  /**
   * A value for each node, in pre-order. Kinds and fields are indexes of words.
   * A place is the node's index in its list, or -1 if it is in none.
   */
  columns: Record<"kinds" | "fields" | "places" | "parents" | "starts" | "ends", number[]>;
  diagnostics: Diagnostic[];
}

/** What the details pane shows of a node. */
export interface Description {
  struct: string;
  fields: [name: string, type: string, value: string][];
  range: string;
  comments: string[];
  selector: string;
  snippet: string;
}

export type Range = [from: number, to: number];

export interface Capture {
  name: string;
  range: Range;
}

/** What a query has found. Of very many matches, it has only the first ones. */
export interface Found {
  count: number;
  ranges: Range[];
  /** Those of the captures. */
  names: string[];
  /** For each match and each of the names, a start and an end. They are -1 if the match lacks that capture. */
  captures: number[];
}

/** Those of the match with an index, or none for -1. */
export function capturesOf({ names, captures }: Found, match: number): Capture[] {
  return names.flatMap((name, i) => {
    const at = 2 * (match * names.length + i);
    const [from = -1, to = -1] = [captures[at], captures[at + 1]];
    return from < 0 ? [] : [{ name, range: [from, to] }];
  });
}

export interface Source {
  name: string;
  extension: string;
  text: string;
}

/** What each endpoint answers. */
interface Answers {
  source: Source;
  tree: SentTree;
  excerpt: SentTree;
  node: Description;
  type: string;
  query: Found;
}

type Endpoint = keyof Answers;

interface Handlers<Answer> {
  onAnswer: (answer: Answer) => void;
  onFailure: (message: string) => void;
}

/** The latest request to each endpoint. */
const latest = new Map<Endpoint, AbortController>();

/** Gives up the requests to some endpoints, so that their handlers are never called. */
export function abandon(...endpoints: Endpoint[]): void {
  for (const endpoint of endpoints) latest.get(endpoint)?.abort();
}

/** The text is JSON if all went well, and else a message. */
interface Reply {
  status: number;
  text: string;
}

const statuses = { unreachable: 0, ok: 200, versionIsGone: 409 };

async function post(endpoint: Endpoint, request: object, signal: AbortSignal): Promise<Reply> {
  try {
    const response = await fetch(endpoint, { method: "POST", body: JSON.stringify(request), signal });
    return { status: response.status, text: await response.text() };
  } catch {
    return { status: statuses.unreachable, text: "tsast explore has stopped; start it again." };
  }
}

/** Calls one of the two handlers, unless a later request to the same endpoint comes first. */
function exchange<E extends Endpoint>(
  endpoint: E,
  send: (signal: AbortSignal) => Promise<Reply>,
  handlers: Handlers<Answers[E]>,
): void {
  abandon(endpoint);
  const controller = new AbortController();
  latest.set(endpoint, controller);

  void send(controller.signal).then(({ status, text }) => {
    if (controller.signal.aborted) return;
    if (status === statuses.ok) handlers.onAnswer(JSON.parse(text) as Answers[E]);
    else handlers.onFailure(text.trim());
  });
}

export function ask<E extends Endpoint>(endpoint: E, request: object, handlers: Handlers<Answers[E]>): void {
  exchange(endpoint, (signal) => post(endpoint, request, signal), handlers);
}

/** Is like ask. A long text takes a while to send, so it goes along only if the server no longer has it. */
export function askAbout<E extends Endpoint>(
  { text, extension, version }: ParsedText,
  endpoint: E,
  request: object,
  handlers: Handlers<Answers[E]>,
): void {
  const send = async (signal: AbortSignal): Promise<Reply> => {
    const reply = await post(endpoint, { ...request, version }, signal);
    if (reply.status !== statuses.versionIsGone) return reply;
    return post(endpoint, { ...request, text, extension }, signal);
  };
  exchange(endpoint, send, handlers);
}
