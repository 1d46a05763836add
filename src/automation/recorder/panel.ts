import { queryDeep } from '../page/query-deep.js';
import { LANGUAGES, type Language } from './code/write.js';
import { PanelPlace } from './panel-place.js';
import { currentRecording, record, type Recording, type RecordOptions } from './recording.js';

const STYLES = `
  .cleat-recorder {
    position: fixed; inset: auto 12px 12px auto; box-sizing: border-box; display: flex;
    flex-wrap: wrap; align-items: center; gap: 6px; max-width: calc(100vw - 24px); margin: 0;
    padding: 8px; border: 1px solid GrayText; border-radius: 8px; background: Canvas;
    color: CanvasText; font: 13px system-ui, sans-serif; box-shadow: 0 4px 16px #0003;
  }
  .cleat-recorder :is(button, select) { width: auto; margin: 0; padding: 4px 10px; font: inherit; }
  .cleat-recorder :is(label, input) { display: inline; width: auto; margin: 0; font: inherit; }
  .cleat-recorder:not([data-folded]):has(textarea:not([hidden])) { width: 620px; }
  .cleat-recorder [hidden],
  .cleat-recorder[data-folded] > :not(.cleat-recorder-move, .cleat-recorder-fold, [role=status]) { display: none; }
  .cleat-recorder .cleat-recorder-move { padding: 4px 6px; cursor: move; touch-action: none; }
  .cleat-recorder-secrets { flex: 1 0 100%; display: flex; flex-wrap: wrap; align-items: center; gap: 6px; }
  .cleat-recorder .cleat-recorder-value { max-width: 260px; }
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

const button = (name: string, textContent: string): HTMLButtonElement =>
  part('button', name, { type: 'button', textContent });

/** Lists the test's variables, and the values that a person may add to them. Returns what shows a recording there. */
function fillSecrets(row: HTMLElement, onMarked: () => void): (recording?: Recording) => void {
  const value = part('select', 'value', { ariaLabel: 'Typed value' });
  const mark = button('mark', 'Mark as secret');
  const variables = part('span', 'variables', {});
  row.append(value, mark, variables);
  return (recording) => {
    const { typedValues = [], variables: names = [] } = recording ?? {};
    const options = typedValues.map(
      ({ field, text }) => new Option(`${field}: ${text}`, text, false, text === value.value),
    );
    if (options.map((it) => it.value).join() !== [...value.options].map((it) => it.value).join())
      value.replaceChildren(...options);
    value.hidden = mark.hidden = options.length === 0;
    variables.textContent = names.length > 0 ? `Variables: ${names.join(', ')}` : '';
    row.hidden = options.length + names.length === 0;
    mark.onclick = () => {
      recording!.markSecret(value.value);
      onMarked();
    };
  };
}

function createPanel(options: RecordOptions | undefined, sheet: CSSStyleSheet): HTMLElement {
  let recording = currentRecording();
  const panel = document.createElement('section');
  const move = Object.assign(button('move', '⠿'), {
    ariaLabel: 'Move the panel',
    title: 'Drag, or use the arrow keys',
  });
  const fold = Object.assign(button('fold', 'Fold'), { ariaExpanded: 'true' });
  const check = button('check', 'Add check');
  const secrets = part('div', 'secrets', {});
  const showSecrets = fillSecrets(secrets, update);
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
    check.disabled = !isRecording;
    showSecrets(recording);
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
  check.addEventListener('click', async () => {
    status.textContent = 'Click a text, or press Esc';
    const isAdded = await recording!.addCheck();
    if (recording!.isRecording)
      status.textContent = isAdded ? 'Check added. Recording…' : 'Recording…';
  });
  fold.addEventListener('click', () => {
    const isFolded = panel.toggleAttribute('data-folded');
    [fold.ariaExpanded, fold.textContent] = [String(!isFolded), isFolded ? 'Unfold' : 'Fold'];
  });
  for (const choice of [language, shake]) choice.addEventListener('change', update);
  // Not while the person types, or the panel would show the start of a secret that it does not know yet.
  addEventListener('change', () => setTimeout(() => showSecrets(recording)), true);
  // In a dialog, the panel's input is none of the page's business.
  for (const type of ['click', 'keydown', 'input', 'change'])
    panel.addEventListener(type, (it) => it.stopPropagation());

  Object.assign(panel, {
    className: 'cleat-recorder',
    ariaLabel: 'Recorder',
    lang: 'en',
    dir: 'ltr',
    popover: 'manual',
  });
  panel.append(move, start, stop, check, language, shakeLabel, copy, fold, status, secrets, code);
  for (const control of panel.querySelectorAll('input, select, textarea'))
    control.setAttribute('form', '');
  // The last assertions of a busy page come after Stop.
  document.addEventListener('cleat-ready', () =>
    setTimeout(() => recording?.isRecording === false && update()),
  );
  update();
  const place = new PanelPlace(panel, sheet);
  place.moveBy(move);
  new ResizeObserver(() => place.keepInWindow()).observe(panel);
  return panel;
}

/**
 * Adds a small panel to the page, which starts and stops a recording and copies its test.
 * Returns the panel. A page has only one.
 */
export function showRecorder(options?: RecordOptions): HTMLElement {
  const [shown] = queryDeep(document, '.cleat-recorder');
  if (shown) return shown as HTMLElement;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  return createPanel(options, sheet);
}
