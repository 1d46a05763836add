import { execFileSync, spawn } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addressOf } from '../servers/use-server.js';

const RUN_SQL = `import json, sqlite3, sys
database = sqlite3.connect(sys.argv[1], isolation_level=None)
print(json.dumps([database.execute(sql).fetchall() for sql in sys.argv[2:]]))`;

/** Starts a Django example on a database of its own. `reset` restores it as it was at the start. */
export async function startDjango(script, variables = {}) {
  const { PYTHON } = process.env;
  if (!PYTHON) throw new Error('Run this through `npm run test:shake`.');
  const folder = mkdtempSync(join(tmpdir(), 'cleat-'));
  const [database, fresh] = ['data', 'fresh'].map((name) => join(folder, name));
  const child = spawn(PYTHON, [script], {
    env: { ...process.env, ...variables, PORT: '0', DATABASE: database },
  });
  const url = await addressOf(child);
  const query = (...statements) =>
    JSON.parse(execFileSync(PYTHON, ['-c', RUN_SQL, database, ...statements]));
  copyFileSync(database, fresh);
  return {
    url,
    query,
    reset: () => copyFileSync(fresh, database),
    stop() {
      child.kill();
      rmSync(folder, { recursive: true });
    },
  };
}
