import { describe } from 'node:test';
import { itSavesBehindSignIn } from './signed-in/journey.js';
import { useServer } from './use-server.js';

for (const mode of ['cookie', 'http-only', 'renamed', 'session']) {
  describe(`a tree on Django, in the CSRF mode "${mode}"`, () => {
    const server = useServer(process.env.PYTHON, 'test/servers/signed-in/shelf.py', mode);
    // Another application on the host has left its cookie, which these modes never replace.
    const staleCookie = ['renamed', 'session'].includes(mode) ? 'csrftoken' : '';
    itSavesBehindSignIn(server, { staleCookie });
  });
}
