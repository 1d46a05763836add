import { describe } from 'node:test';
import { itSavesBehindSignIn } from './signed-in/journey.js';
import { usePhp } from './use-server.js';

describe('a tree on Laravel', () =>
  itSavesBehindSignIn(usePhp('test/servers/signed-in/shelf.php')));
