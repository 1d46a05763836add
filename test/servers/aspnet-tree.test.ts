import { describe } from 'node:test';
import { itSavesBehindSignIn } from './signed-in/journey.js';
import { useServer } from './use-server.js';

describe('a tree on ASP.NET Core', () =>
  itSavesBehindSignIn(useServer(process.env.DOTNET, process.env.ASPNET_APP)));
