import { bridges } from '../helpers.ts';
import type { Contexts, GlobalDataContext, TemplateContext } from '../types.ts';
import { Bridge } from './bridge.ts';

/**
 * The two contexts that the reference gives its plugins. The data is behind getters, so that a plugin follows only what
 * it reads, and a late callback sees it as it is then.
 */
export function contextsOf(bridge: Bridge): Contexts {
  const { scope } = bridge;
  const globalDataContext: GlobalDataContext = {
    get templateData() {
      return bridge.give(scope.read(scope.root));
    },
    templatePath: 'data',
    plugins: scope.runtime.plugins.collection,
    updateData: (value, path, mode) => bridge.write(value, path, mode),
    setData: (data) => bridge.write(data ?? {}, 'data'),
  };
  const templateContext: TemplateContext = {
    get templateData() {
      return bridge.give(scope.read(scope.template));
    },
    get templatePath() {
      return bridge.pathOf(scope.template);
    },
  };
  bridges.set(globalDataContext, bridge).set(templateContext, bridge);
  return { globalDataContext, templateContext };
}
