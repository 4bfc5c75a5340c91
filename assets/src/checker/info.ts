// The facts about all the nodes of a file, for types.Info.
import * as ts from "typescript";
import { calleeOf, isCall, type Call } from "./callee.ts";
import { Constants, describeConstant } from "./constants.ts";
import type { Handles } from "./handles.ts";
import type { Session } from "./session.ts";
import { describeSignature } from "./structure.ts";
import { declaredSymbolAt, typeAt } from "./symbols.ts";

/** Types and symbols have one number for each node. Calls and values are rarer, and go by their nodes' indexes. */
interface Info {
  types: number[];
  symbols: number[];
  calls: Record<number, object>;
  values: Record<number, object>;
}

export function info(session: Session, path: string): Info {
  const opened = session.of(path);
  const { fileName } = opened.file(path);
  return session.handles(opened).ask((handles) => {
    // Another project is asked too, if it has to find one of these types.
    const nodes = handles.opened.has(fileName) ? session.allNodes(fileName, handles.opened) : [];
    return infoOn(nodes, handles);
  });
}

function infoOn(nodes: ts.Node[], handles: Handles): Info {
  const { checker } = handles;
  const constants = new Constants(checker);
  const facts: Info = { types: [], symbols: [], calls: {}, values: {} };

  for (const [index, node] of nodes.entries()) {
    const symbol = declaredSymbolAt(checker, node);
    const type = typeAt(checker, node);
    facts.types.push(handles.number(hasType(node, type, symbol) ? type : undefined));
    facts.symbols.push(handles.numberOfSymbol(symbol));

    if (isCall(node)) facts.calls[index] = describeCall(handles, node);
    const value = describeConstant(constants.of(node));
    if (value) facts.values[index] = value;
  }
  return facts;
}

/** For the likes of a block, the compiler gives any in place of none. */
function hasType(node: ts.Node, type: ts.Type, symbol: ts.Symbol | undefined): boolean {
  if (ts.isSourceFile(node)) return false;
  const isAny = (type.flags & ts.TypeFlags.Any) !== 0;
  return !isAny || symbol !== undefined || ts.isExpression(node) || ts.isTypeNode(node);
}

function describeCall(handles: Handles, call: Call): object {
  const { checker } = handles;
  const signature = checker.getResolvedSignature(call);
  // The checker makes one up for the call of a value that has none.
  const isReal = signature && (signature.declaration ?? !(signature.getReturnType().flags & ts.TypeFlags.Any));
  return {
    callee: handles.numberOfSymbol(calleeOf(checker, call)),
    signature: isReal ? describeSignature(handles, signature) : undefined,
  };
}
