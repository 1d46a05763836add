import { describe } from 'node:test';
import { itSavesBehindSignIn } from './signed-in/journey.js';
import { useServer } from './use-server.js';

describe('a tree on Rails', () =>
  itSavesBehindSignIn(useServer(process.env.RUBY, 'test/servers/signed-in/shelf.rb')));
