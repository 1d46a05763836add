export { compile, format } from '../../text/format/compile.js';
