import { describe } from 'node:test';
import { itSavesBehindSignIn } from './signed-in/journey.js';
import { useServer } from './use-server.js';

const { JAVA, SPRING_BOOT_CLASSPATH } = process.env;
const program = ['-cp', SPRING_BOOT_CLASSPATH, 'test/servers/signed-in/Shelf.java'];

for (const mode of ['session', 'cookie']) {
  describe(`a tree on Spring Security, with its token in the ${mode}`, () =>
    itSavesBehindSignIn(useServer(JAVA, ...program, mode)));
}
