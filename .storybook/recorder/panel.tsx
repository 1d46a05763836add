import React, { useState, type ReactElement } from 'react';
import { AddonPanel, Button } from 'storybook/internal/components';
import { addons, types, useChannel, useStorybookState } from 'storybook/manager-api';
import { LANGUAGES, type Language } from '../../src/automation/recorder/code/write.js';
import { CHECK, MARK, REPORT, START, STOP, type Report } from './messages.js';

const HINT = 'Press Start, and use the story. The test that does the same appears here.';

function Recorder(): ReactElement {
  const [{ isRecording, code, variables = [], typedValues = [] }, setReport] = useState<Report>({
    isRecording: false,
  });
  const [language, setLanguage] = useState<Language>('selenium');
  const [isShaken, setShaken] = useState(false);
  const [copied, setCopied] = useState<string>();
  const emit = useChannel({ [REPORT]: setReport });
  const { storyId } = useStorybookState();
  const text = code?.[language][isShaken ? 'shaken' : 'plain'];
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(text!).then(() => setCopied(text));

  return (
    <section aria-label="Recorder" style={{ padding: 12 }}>
      <div style={{ display: 'flex', alignItems: 'center', gap: 8 }}>
        <Button
          ariaLabel={false}
          variant="solid"
          onClick={() => emit(isRecording ? STOP : START, storyId)}
        >
          {isRecording ? 'Stop' : 'Start'}
        </Button>
        <Button ariaLabel={false} disabled={!isRecording} onClick={() => emit(CHECK)}>
          Add check
        </Button>
        <select
          aria-label="Language"
          value={language}
          onChange={({ target }) => setLanguage(target.value as Language)}
        >
          {Object.entries(LANGUAGES).map(([value, { title }]) => (
            <option key={value} value={value}>
              {title}
            </option>
          ))}
        </select>
        <label>
          <input type="checkbox" checked={isShaken} onChange={() => setShaken(!isShaken)} /> Wrap in
          shake()
        </label>
        <Button ariaLabel={false} disabled={!text} onClick={copy}>
          Copy
        </Button>
        <span role="status">
          {isRecording ? 'Recording…' : text && copied === text && 'Copied'}
        </span>
      </div>
      {typedValues.length > 0 && (
        <p>
          <select
            aria-label="Mark as secret"
            value=""
            onChange={({ target }) => emit(MARK, target.value)}
          >
            <option value="">Mark as secret…</option>
            {typedValues.map((it) => (
              <option key={it.text} value={it.text}>
                {it.field}: {it.text}
              </option>
            ))}
          </select>
        </p>
      )}
      {variables.length > 0 && <p>Variables: {variables.join(', ')}</p>}
      {text ? <pre style={{ fontSize: 12, lineHeight: 1.5 }}>{text}</pre> : <p>{HINT}</p>}
    </section>
  );
}

addons.register('cleat/recorder', () => {
  addons.add('cleat/recorder/panel', {
    type: types.PANEL,
    title: 'Recorder',
    match: ({ viewMode }) => viewMode === 'story',
    render: ({ active = false }) => (
      <AddonPanel active={active}>
        <Recorder />
      </AddonPanel>
    ),
  });
});
