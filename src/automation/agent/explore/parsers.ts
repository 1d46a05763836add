// The build bundles this file, so that `cleat-ui/testing` loads in a page with no import map.
export { default as RandExp } from 'randexp';
export { createContext } from '../../../text/format/context.js';
export { compileSyntax } from '../../../text/format/expression.js';
export { Parser } from '../../../text/format/syntax.js';
