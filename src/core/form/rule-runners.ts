// What only a form with rules or conditions needs.
export { compileExpression } from '../../text/format/expression.js';
export { MarkupRules } from './markup-rules.js';
export { ScriptRules } from './script-rules.js';
