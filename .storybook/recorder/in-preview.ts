import { FORCE_REMOUNT, STORY_CHANGED, STORY_RENDERED } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { LANGUAGES } from '../../src/automation/recorder/code/write.js';
import { record, type Language, type Recording } from '../../src/automation/recorder/index.js';
import { whenReady } from '../../src/automation/testing/when-ready.js';
import { REPORT, START, STOP, type Report } from './messages.js';

const channel = addons.getChannel();
let recording: Recording | undefined;

async function report(): Promise<void> {
  if (!recording) return;
  await whenReady();
  const languages = Object.keys(LANGUAGES) as Language[];
  const write = (language: Language): object => ({
    plain: recording!.toCode(language),
    shaken: recording!.toCode(language, { shake: true }),
  });
  const code = Object.fromEntries(languages.map((it) => [it, write(it)]));
  channel.emit(REPORT, { isRecording: recording.isRecording, code } as Report);
}

function stop(): void {
  recording?.stop();
  void report();
}

// The test will open the story afresh, so the recording starts from there too.
channel.on(START, (storyId: string) => {
  channel.once(STORY_RENDERED, async () => {
    await whenReady();
    recording = record();
    await report();
  });
  channel.emit(FORCE_REMOUNT, { storyId });
});
channel.on(STOP, stop);
channel.on(STORY_CHANGED, stop);

for (const type of ['pointerup', 'keyup', 'input']) {
  addEventListener(type, () => recording?.isRecording && setTimeout(report), true);
}
