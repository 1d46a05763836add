// Provides this code up front, so that the public methods that need it run without a download.
import * as fullText from './features/full-text.js';
import * as loading from './features/loading.js';
import * as sorting from './features/sorting.js';
import { editingCode, fullTextCode, loadingCode, sortingCode } from './runtime/downloads.js';
import * as editing from './runtime/editing-features.js';
import { patternCode } from './state/filter.js';
import * as pattern from './state/text-pattern.js';

editingCode.code = editing;
fullTextCode.code = fullText;
loadingCode.code = loading;
patternCode.code = pattern;
sortingCode.code = sorting;
