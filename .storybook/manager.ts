import { CURRENT_STORY_WAS_SET } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  // Docs pages are always light, so the frame around them is too.
  theme: create({ base: 'light', brandTitle: 'Cleat', brandUrl: './', brandTarget: '_self' }),
});

// A journey is there to be stepped through.
addons.register('cleat/journeys', (api) => {
  api.on(CURRENT_STORY_WAS_SET, ({ storyId }: { storyId: string }) => {
    if (storyId.startsWith('journeys--')) api.setSelectedPanel('storybook/interactions/panel');
  });
});
