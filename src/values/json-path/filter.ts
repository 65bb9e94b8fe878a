import { jsonpath, JSONPathNodeList, Nothing, type JSONValue } from 'json-p3';
import { deepEqual, isContainer } from '../../base/index.ts';
import { OPERATORS } from '../operators.ts';
import { outsideQuotes } from './dialect.ts';
import { member } from './script.ts';

type Expression = jsonpath.expressions.FilterExpression;

const { FilterQuery, InfixExpression, LogicalExpression, PrefixExpression, RootQuery } = jsonpath.expressions;

/** The reference's library has JavaScript's strict operators, which RFC 9535 lacks. Positions stay as they were. */
export const toStandard = (pattern: string): string =>
  outsideQuotes(pattern, /[=!]==/, (strict) => `${strict.slice(0, 2)} `);

function select(value: unknown, selector: jsonpath.JSONPathSelector): unknown {
  if (!(selector instanceof jsonpath.selectors.IndexSelector)) {
    return member(value, (selector as jsonpath.selectors.NameSelector).name);
  }
  return Array.isArray(value) ? value.at(selector.index) : member(value, selector.index);
}

function equals(a: unknown, b: unknown, strictly: boolean): boolean {
  return strictly || isContainer(a) || isContainer(b) ? deepEqual(a, b) : a == b;
}

/**
 * Makes the filters of a query mean what they do in JavaScript, as documents expect: `@.done` tests for truth and not
 * for presence, `@.tags.length` is a number, and the `"3"` that a field stored is more than 2.
 */
export function filterLikeJavaScript(query: jsonpath.JSONPathQuery, written: string): void {
  const valueOf = (node: Expression, context: jsonpath.FilterContext): unknown => {
    if (node instanceof LogicalExpression) return valueOf(node.expression, context);
    if (node instanceof PrefixExpression) return !valueOf(node.right, context);
    if (node instanceof InfixExpression) {
      const { operator, token } = node;
      const [left, right] = [valueOf(node.left, context), valueOf(node.right, context)];
      if (node.logical) return operator === '&&' ? left && right : left || right;
      const order = OPERATORS[operator];
      return order ? order(left, right) : equals(left, right, written[token.index + 2] === '=') === (operator === '==');
    }
    if (node instanceof FilterQuery && node.path.singularQuery()) {
      const start: JSONValue = node instanceof RootQuery ? context.rootValue : context.currentValue;
      return node.path.segments.reduce<unknown>((value, { selectors }) => select(value, selectors[0]!), start);
    }
    const result = node.evaluate(context);
    return result instanceof JSONPathNodeList ? !result.empty() : result === Nothing ? undefined : result;
  };
  for (const selector of query.segments.flatMap(({ selectors }) => selectors)) {
    if (!(selector instanceof jsonpath.selectors.FilterSelector)) continue;
    const { expression } = selector;
    expression.evaluate = (context) => Boolean(valueOf(expression, context));
  }
}
