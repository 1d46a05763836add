import { writeListing } from './lib/listing.mjs';
import { serve } from './lib/serve.mjs';
import { run } from './lib/programs.mjs';
import { ROOT } from './lib/shell.mjs';

run(process.execPath, ['scripts/build.mjs']);
run(process.execPath, ['examples/react/build.mjs']);
writeListing();
const { url } = await serve(ROOT, { port: Number(process.env.PORT ?? 8000) });
console.log('Serving this folder. Open one of:');
for (const page of ['clean-up/', 'react/dist/', 'vue/']) console.log(`  ${url}/examples/${page}`);
