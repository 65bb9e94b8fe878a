/** The tree of a parsed expression. The names are ESTree's, but for references, objects and arrows. */
export type Node =
  | { type: 'Literal'; value: unknown }
  | { type: 'Identifier'; name: string }
  | { type: 'ThisExpression' }
  | { type: 'ArrayExpression'; elements: Node[] }
  | { type: 'UnaryExpression'; operator: string; argument: Node }
  | { type: 'ConditionalExpression'; test: Node; consequent: Node; alternate: Node }
  | { type: 'MemberExpression'; object: Node; property: Node; computed: boolean }
  | { type: 'Object'; entries: [key: string, value: Node][] }
  /** Only its start: `~`, `~~`, `~>key` or `~~>key`. Its keys are members. */
  | { type: 'Reference'; text: string }
  | Arrow
  | Binary
  | Call;

export interface Arrow {
  type: 'Arrow';
  parameters: string[];
  body: Node;
}

export interface Binary {
  type: 'BinaryExpression';
  operator: string;
  left: Node;
  right: Node;
}

export interface Call {
  type: 'CallExpression';
  callee: Node;
  arguments: Node[];
}
