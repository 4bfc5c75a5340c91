// Walks that keep a stack of their own, because a tree may be deeper than the call stack.
import * as ts from "typescript";

/** Reverses the top of a stack, so that children which were pushed in order also come off in order. */
export function reverseFrom(stack: unknown[], start: number): void {
  for (let low = start, high = stack.length - 1; low < high; low++, high--) {
    const item = stack[low];
    stack[low] = stack[high];
    stack[high] = item;
  }
}

/** All nodes of a file, with those in doc comments. A node crosses between Go and V8 as its index in this list. */
export function preOrder(file: ts.SourceFile): ts.Node[] {
  const nodes: ts.Node[] = [];
  const stack: ts.Node[] = [file];
  const push = (child: ts.Node): void => {
    stack.push(child);
  };

  while (stack.length > 0) {
    const node = stack.pop() as ts.Node;
    nodes.push(node);

    const firstChild = stack.length;
    node.jsDoc?.forEach(push);
    ts.forEachChild(node, push);
    reverseFrom(stack, firstChild);
  }
  return nodes;
}
