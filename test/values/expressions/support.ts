import { Registry } from '../../../src/base/registry.ts';
import { Runtime } from '../../../src/store/runtime.ts';
import { compile } from '../../../src/values/expressions/index.ts';
import { Compiler } from '../../../src/view/compiler.ts';

/** Compiles and runs one expression with no view, and gives its value and the problems that it raised. */
export function run(text, data = {}, lang = 'en-US') {
  const problems = [];
  const report = (problem) => problems.push(problem);
  const runtime = new Runtime({ element: Object.assign(document.createElement('div'), { lang }), report });
  runtime.store.reset(data);
  const getter = compile(new Compiler({ $expr: text }, new Registry([]), report).document.at('$expr'));
  const atCompileTime = [...problems];
  return { value: getter(runtime.scope), problems, atCompileTime };
}

/** The value of an expression that must raise no problem. */
export function valueOf(text, data, lang) {
  const { value, problems } = run(text, data, lang);
  if (problems.length > 0) throw new Error(`${text}: ${problems[0].message}`);
  return value;
}
