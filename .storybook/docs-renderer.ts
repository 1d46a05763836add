import type { DocsRenderer } from '@storybook/addon-docs';

let drawnContext: unknown;

/**
 * Storybook builds a Docs page anew for each switch in the toolbar, which loses what was typed in its
 * stories. They follow the toolbar by themselves, so this draws a page once.
 */
export async function drawOnceRenderer(): Promise<DocsRenderer<never>> {
  const { DocsRenderer } = await import('@storybook/addon-docs');
  const { render, unmount } = new DocsRenderer<never>();
  return {
    async render(context, parameters, element) {
      if (context === drawnContext) return;
      drawnContext = context;
      await render(context, parameters, element);
    },
    unmount(element) {
      drawnContext = undefined;
      unmount(element);
    },
  };
}
