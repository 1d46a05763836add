import { describe } from 'node:test';
import { itLoadsFingerprintedFiles } from './hosts/journeys.js';
import { useServer } from './use-server.js';

describe('Rails', () =>
  itLoadsFingerprintedFiles(useServer(process.env.RUBY, 'test/servers/hosts/assets.rb')));
