// Provides the code for rules up front.
import '../element/with-templates.js';
import * as runners from './rule-runners.js';
import { ruleCode } from './rules.js';

ruleCode.code = runners;
