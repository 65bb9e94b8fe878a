import { RjError, toPlain, toProblem } from '../../base/index.ts';
import type { Context } from './compile.ts';
import type { ExpressionFunction } from './functions/definition.ts';
import { FUNCTIONS } from './functions/index.ts';
import { mistake, unknownFunction } from './mistakes.ts';
import { trace, type Code, type Run } from './run.ts';
import { share } from './sharing.ts';
import type { Arrow, Call, Node } from './syntax.ts';

const functionNames = ({ plugins }: Context): string[] => [...Object.keys(FUNCTIONS), ...plugins.names('function')];

/** Only a name can be called, and names are never looked up in the data. */
export function compileCall({ callee, arguments: nodes }: Call, context: Context): Code {
  if (callee.type === 'MemberExpression' && !callee.computed && callee.property.type === 'Identifier') {
    throw unknownFunction(callee.property.name, functionNames(context), true);
  }
  if (callee.type !== 'Identifier') throw mistake('Only a function can be called, by its name.');
  const { name } = callee;
  const plugin = context.plugins.entry('function', name);
  const definition = plugin == null ? builtIn(name, nodes, context) : fromPlugin(name, plugin);
  const { dependencies } = context;
  const before = dependencies.length;
  if (definition.dependsOn) dependencies.push(definition.dependsOn);
  const args = nodes.map((node) => (node.type === 'Arrow' ? compileArrow(node, context) : context.compile(node)));
  const evaluate = (codes: Code[], run: Run): unknown[] => codes.map((code) => run.take(code(run)));

  const code: Code = (run) => definition.run(evaluate(args, run), run);
  if (definition.trace)
    code.trace = (run) => definition.trace!(trace(args[0]!, run), evaluate(args.slice(1), run), run);
  const overList = /^(list|whole)$/.test(definition.parameters[0] ?? '');
  return overList ? share(code, dependencies.slice(before), context.parameters.length) : code;
}

function builtIn(name: string, nodes: Node[], context: Context): ExpressionFunction {
  if (!Object.hasOwn(FUNCTIONS, name)) throw unknownFunction(name, functionNames(context));
  const definition = FUNCTIONS[name]!;
  const { parameters, variadic } = definition;
  const arrowAt = parameters.indexOf('arrow?');
  const enough = nodes.length >= parameters.filter((parameter) => !parameter.endsWith('?')).length;
  const asDeclared = nodes.every(({ type }, at) => at < parameters.length && (type === 'Arrow') === (at === arrowAt));
  const allValues = nodes.every(({ type }) => type !== 'Arrow');
  if (enough && (asDeclared || (variadic && allValues))) return definition;
  const example = arrowAt < 0 ? '' : `, as in ${name}(~~.rows, row => row.key)`;
  throw mistake(`These are not the arguments of ${name}(${parameters.join(', ')})${example}.`);
}

function fromPlugin(name: string, plugin: unknown): Omit<ExpressionFunction, 'description'> {
  if (typeof plugin !== 'function') throw new RjError('plugin', `The plugin function "${name}" is not a function.`);
  return {
    parameters: [],
    dependsOn: 'unshared',
    run(args, run) {
      try {
        // It gets copies, because it may sort or change what it is given.
        const result: unknown = plugin(...(toPlain(run.weigh(args)) as unknown[]));
        return typeof result === 'function' ? undefined : toPlain(result);
      } catch (error) {
        if (error instanceof RjError) throw error;
        throw new RjError('plugin', `The function "${name}" failed: ${toProblem(error).message}`);
      }
    },
  };
}

function compileArrow({ parameters, body }: Arrow, context: Context): Code {
  const [firstSlot, sizeBefore] = [context.parameters.length, context.size];
  context.parameters.push(...parameters);
  const read = context.compile(body);
  context.parameters.length = firstSlot;
  const steps = context.size - sizeBefore + parameters.length;
  return (run) =>
    (...args: unknown[]) => {
      run.spend(steps);
      for (let index = 0; index < parameters.length; index++) run.locals[firstSlot + index] = args[index];
      return read(run);
    };
}
