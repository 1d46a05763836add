export type { Formatter } from './built-ins.js';
export { compile, format, type CompiledTemplate } from './compile.js';
export type { FormatOptions } from './context.js';
export { registerFormatter } from './registry.js';
export { TemplateError } from './template-error.js';
export type { TemplateWarning } from './template-warning.js';
