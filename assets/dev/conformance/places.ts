// Names a node by its place, so that one of tsast's can be found among the compiler's.
import type ts from "typescript";
import type { ToBytes } from "./offsets.ts";
import { kindName } from "./oracle.ts";

/** A node as tsast's JSON names it. */
export interface Place {
  file: string;
  kind: string;
  start: number;
  end: number;
}

export function placeKey({ file, kind, start, end }: Place): string {
  return `${file} ${kind} ${start} ${end}`;
}

export function placeOf(node: ts.Node, file: ts.SourceFile, path: string, toBytes: ToBytes): Place {
  return {
    file: path,
    kind: kindName(node.kind),
    start: toBytes(node.getStart(file)),
    end: toBytes(node.end),
  };
}
