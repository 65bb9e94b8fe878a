// A form looks any name up among its controls first. That lets one hide a method, and takes time for each of them.

export const insert = (parent: Node, node: Node, before: Node | null): Node =>
  Node.prototype.insertBefore.call(parent, node, before);

export const detach = (node: ChildNode): unknown =>
  node.parentNode && Node.prototype.removeChild.call(node.parentNode, node);
