import { treeHooks } from '../../../core/hooks/tree.js';
import type { TreeFeature } from '../../tree/runtime/feature.js';
import { moveColumn } from '../commands/view.js';
import type { TableHost } from '../host.js';
import { shownColumns } from '../state/columns.js';

/** How far the pointer moves before a press is a drag, and how near an edge it scrolls, in pixels. */
const SLACK = 6;
const EDGE = 32;

/** Moves a column when its heading is dragged onto another. */
export function columnDrag(host: TableHost): TreeFeature {
  const { tree } = host;
  let listeners: AbortController | undefined;

  const headings = (): HTMLElement[] => [
    ...tree.viewport.box.value!.querySelectorAll<HTMLElement>(
      `:scope > [data-part=head] > .${treeHooks.header}`,
    ),
  ];

  function headingAt(x: number): HTMLElement | undefined {
    const under = headings().filter(
      (it) => it.getBoundingClientRect().left <= x && x < it.getBoundingClientRect().right,
    );
    return under.find((it) => it.dataset.pinned) ?? under[0];
  }

  function mark(source?: HTMLElement, target?: HTMLElement): void {
    for (const it of headings()) {
      const side = Number(it.ariaColIndex) < Number(source?.ariaColIndex) ? 'before' : 'after';
      if (it === source || it === target) it.dataset.drag = it === source ? 'source' : side;
      else delete it.dataset.drag;
    }
  }

  function end(): void {
    listeners?.abort();
    listeners = undefined;
    if (tree.viewport.box.value) mark();
  }

  function press(event: PointerEvent): void {
    const pressed = event.target as Element;
    const source = pressed.closest<HTMLElement>(`.${treeHooks.header}`);
    const column = source && shownColumns(tree.state)[Number(source.ariaColIndex) - 1];
    // A finger scrolls the headings, and moves a column from its menu.
    const isGrab =
      event.button === 0 &&
      event.pointerType !== 'touch' &&
      !pressed.matches('button, input, [role=separator]');
    if (!column?.movable || !isGrab || tree.settings.isDisabled) return;
    end();
    const options = { capture: true, signal: (listeners = new AbortController()).signal };
    let isDragging = false;
    function move({ clientX }: PointerEvent): void {
      if (!(isDragging ||= Math.abs(clientX - event.clientX) > SLACK)) return;
      const box = tree.viewport.box.value!;
      const { left, right } = box.getBoundingClientRect();
      box.scrollLeft += clientX < left + EDGE ? -EDGE : clientX > right - EDGE ? EDGE : 0;
      mark(source!, headingAt(clientX));
    }
    function drop({ clientX }: PointerEvent): void {
      const target = isDragging && headingAt(clientX);
      end();
      if (!isDragging) return;
      // The click that follows a drag must not sort.
      addEventListener('click', (click) => click.stopPropagation(), {
        capture: true,
        signal: AbortSignal.timeout(0),
      });
      if (target) moveColumn(host, column!.key, Number(target.ariaColIndex) - 1);
    }
    addEventListener('pointermove', move, options);
    addEventListener('pointerup', drop, options);
    addEventListener('pointercancel', end, options);
    addEventListener(
      'keydown',
      (key) => key.key === 'Escape' && (key.preventDefault(), end()),
      options,
    );
  }

  return { listeners: { pointerdown: press }, disconnected: end };
}
