// Lets Node import a view's module, which imports its style sheet as text.

import { register } from "node:module";

const hooks = `export const load = (url, context, next) =>
  url.endsWith(".css") ? { format: "module", source: "export default ''", shortCircuit: true } : next(url, context);`;

register(`data:text/javascript,${encodeURIComponent(hooks)}`);
