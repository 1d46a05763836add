import { dirname, join } from 'node:path';
import { runsIn } from './engine.mjs';
import { filesUnder } from './shell.mjs';

export const journeysFor = (engine) => filesUnder('e2e', '.test.ts').filter(runsIn(engine));

export const needsStorybook = (file) => dirname(file) === join('e2e', 'storybook');
