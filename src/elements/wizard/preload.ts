import '../../core/form/preload.js';
import { memoryCode } from './memory-code.js';
import * as memory from './memory.js';

memoryCode.code = memory;
