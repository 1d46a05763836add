export { TemplateError } from '../format/template-error.js';
export { XTemplate, type XTemplateOptions } from './xtemplate.js';
