import * as cleat from '../src/index.js';
import * as catalogs from '../src/text/catalogs/index.js';

const MODULES = { 'cleat-ui': cleat, 'cleat-ui/catalogs': catalogs };

type Start = (document: Document, modules: typeof MODULES) => void;

/** A Docs page holds many examples, and each must find its own elements. */
function documentWithin(root: Element): Document {
  return new Proxy(document, {
    get(page, key): unknown {
      const owner = key === 'querySelector' || key === 'querySelectorAll' ? root : page;
      const value: unknown = Reflect.get(owner, key);
      return typeof value === 'function' ? value.bind(owner) : value;
    },
  });
}

/**
 * Runs an example's script on the elements under `root`. It runs at once, which a real module would
 * not, so no element says that it is ready before it has its data.
 */
export function runScript(code: string, root: Element): void {
  const body = code.replace(/import (\{[^}]*\}) from ('.+');/g, 'const $1 = modules[$2];');
  const script: HTMLScriptElement & { start?: Start } = document.createElement('script');
  script.text = `document.currentScript.start = (document, modules) => {${body}\n};`;
  document.head.appendChild(script).remove();
  script.start?.(documentWithin(root), MODULES);
}
