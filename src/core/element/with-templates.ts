// For the families that always need the template compiler.
import { compile, format } from '../../text/format/compile.js';
import { templates } from './templates.js';

templates.code = { compile, format };
