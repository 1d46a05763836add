// Starts one of the examples that run on Django, by the name of its folder.
import { ensureDjango } from './lib/servers.mjs';
import { run } from './lib/programs.mjs';

const [example = 'django'] = process.argv.slice(2);
const python = ensureDjango();
run(process.execPath, ['scripts/build.mjs']);
run(python, [`examples/${example}/serve.py`]);
