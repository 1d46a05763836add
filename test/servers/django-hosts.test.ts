import { describe } from 'node:test';
import { itLoadsFingerprintedFiles, itLosesNoTicks } from './hosts/journeys.js';
import { useServer } from './use-server.js';

describe('Django', () => {
  const server = useServer(process.env.PYTHON, 'test/servers/hosts/pages.py');
  itLoadsFingerprintedFiles(server);
  itLosesNoTicks(server, '/ticks', [
    ['count=1500&as=json', '1500 ids'],
    ['count=1000', '1000 ids'],
    ['count=1001'],
  ]);
});
