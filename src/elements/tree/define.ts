import { define } from '../../core/element/define.js';
import { CleatTree } from './tree.js';

define('cleat-tree', CleatTree);
