import { STORY_PREPARED } from 'storybook/internal/core-events';
import type { StoryPreparedPayload } from 'storybook/internal/types';
import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

const CONTROLS = 'addon-controls';
const CODE = 'storybook/docs/panel';
const INTERACTIONS = 'storybook/interactions/panel';

addons.setConfig({
  // Docs pages are always light, so the frame around them is too.
  theme: create({ base: 'light', brandTitle: 'Cleat', brandUrl: './', brandTarget: '_self' }),
});

/** A journey is there to be stepped through, and a story with no controls to be read. */
function panelFor({ id, parameters, initialArgs }: StoryPreparedPayload): string {
  if (id.startsWith('journeys--')) return INTERACTIONS;
  return parameters.controls?.disable || Object.keys(initialArgs).length === 0 ? CODE : CONTROLS;
}

addons.register('cleat/panels', (api) => {
  // The panel outlasts a reload, so at first Code counts as a suggestion too.
  let [storyId, suggested] = ['', CODE];
  api.on(STORY_PREPARED, (story: StoryPreparedPayload) => {
    if (story.id === storyId) return;
    storyId = story.id;
    const panel = panelFor(story);
    // A panel that the reader chose stays open.
    const isChosen = ![suggested, CONTROLS].includes(api.getSelectedPanel() ?? CONTROLS);
    if (!isChosen || panel === INTERACTIONS) api.setSelectedPanel((suggested = panel));
  });
});

// Storybook scrolls to a link's anchor by going to the same address again, which Back would have to undo.
const push = history.pushState.bind(history);
history.pushState = (state, unused, url): void => {
  const isHere = new URL(url ?? '', location.href).href === location.href;
  return isHere ? history.replaceState(state, unused, url) : push(state, unused, url);
};
