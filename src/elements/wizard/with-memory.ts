// Provides the code for drafts and for the page in the URL up front.
import { memoryCode } from './memory-code.js';
import * as memory from './memory.js';

memoryCode.code = memory;
