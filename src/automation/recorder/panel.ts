import { LANGUAGES, type Language } from './code/write.js';
import { currentRecording, record, type RecordOptions } from './recording.js';

const STYLES = `
  .cleat-recorder {
    position: fixed; inset: auto 12px 12px auto; box-sizing: border-box; display: flex;
    flex-wrap: wrap; align-items: center; gap: 6px; max-width: calc(100vw - 24px); margin: 0;
    padding: 8px; border: 1px solid GrayText; border-radius: 8px; background: Canvas;
    color: CanvasText; font: 13px system-ui, sans-serif; box-shadow: 0 4px 16px #0003;
  }
  .cleat-recorder :is(button, select) { width: auto; margin: 0; padding: 4px 10px; font: inherit; }
  .cleat-recorder :is(label, input) { display: inline; width: auto; margin: 0; font: inherit; }
  .cleat-recorder:has(textarea:not([hidden])) { width: 620px; }
  .cleat-recorder textarea {
    flex: 1 0 100%; box-sizing: border-box; height: 240px; font: 12px/1.5 ui-monospace, monospace;
    white-space: pre;
  }`;

function part<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(
    document.createElement(tag),
    { className: `cleat-recorder-${name}` },
    properties,
  );
}

function createPanel(options: RecordOptions | undefined): HTMLElement {
  let recording = currentRecording();
  const button = (name: string, textContent: string): HTMLButtonElement =>
    part('button', name, { type: 'button', textContent });
  const [start, stop, copy] = [
    button('start', 'Start'),
    button('stop', 'Stop'),
    button('copy', 'Copy'),
  ];
  const language = part('select', 'language', { ariaLabel: 'Language' });
  const shake = part('input', 'shake', { type: 'checkbox' });
  const shakeLabel = document.createElement('label');
  shakeLabel.append(shake, ' Wrap in shake()');
  const status = part('span', 'status', { role: 'status' });
  const code = part('textarea', 'code', { ariaLabel: 'Recorded test', readOnly: true });
  language.append(
    ...Object.entries(LANGUAGES).map(([value, { title }]) => new Option(title, value)),
  );

  function update(): void {
    const isRecording = !!recording?.isRecording;
    [start.disabled, stop.disabled, copy.disabled] = [isRecording, !isRecording, !recording];
    status.textContent = isRecording ? 'Recording…' : '';
    code.hidden = isRecording || !recording;
    code.value = recording?.toCode(language.value as Language, { shake: shake.checked }) ?? '';
  }

  start.addEventListener('click', () => {
    recording = record(options);
    update();
    stop.focus();
  });
  stop.addEventListener('click', () => {
    recording?.stop();
    update();
    copy.focus();
  });
  copy.addEventListener('click', async () => {
    update();
    try {
      await navigator.clipboard.writeText(code.value);
      status.textContent = 'Copied';
    } catch {
      // A page that is served without HTTPS has no clipboard.
      code.hidden = false;
      code.select();
      status.textContent = 'Press Ctrl+C to copy';
    }
  });
  for (const choice of [language, shake]) choice.addEventListener('change', update);

  const panel = document.createElement('section');
  Object.assign(panel, {
    className: 'cleat-recorder',
    ariaLabel: 'Recorder',
    lang: 'en',
    dir: 'ltr',
    popover: 'manual',
  });
  panel.append(start, stop, language, shakeLabel, copy, status, code);
  // The last assertions of a busy page come after Stop.
  document.addEventListener('cleat-ready', () =>
    setTimeout(() => recording?.isRecording === false && update()),
  );
  update();
  return panel;
}

/**
 * Adds a small panel to the page, which starts and stops a recording and copies its test.
 * Returns the panel. A page has only one.
 */
export function showRecorder(options?: RecordOptions): HTMLElement {
  const shown = document.querySelector<HTMLElement>('.cleat-recorder');
  if (shown) return shown;
  // A strict Content Security Policy forbids a `<style>`, but not a sheet made by script.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  const panel = createPanel(options);
  // Beside the body, which Turbo and htmx replace.
  document.documentElement.append(panel);
  panel.showPopover();
  return panel;
}
