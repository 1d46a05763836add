import { describe } from 'node:test';
import { itLosesNoTicks } from './hosts/journeys.js';
import { usePhp } from './use-server.js';

describe('plain PHP', () =>
  itLosesNoTicks(usePhp('test/servers/hosts/ticks.php'), '/ticks.php', [
    ['count=1500&name=ids&as=json', '1500 ids'],
    ['count=1000&name=ids[]', '1000 ids'],
    ['count=1001&name=ids[]'],
    ['count=2&name=ids'],
  ]));
