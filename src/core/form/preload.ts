import '../element/preload.js';
import * as runners from './rule-runners.js';
import { ruleCode } from './rules.js';

ruleCode.code = runners;
