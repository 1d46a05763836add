import { FORCE_REMOUNT, STORY_CHANGED, STORY_RENDERED } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { LANGUAGES } from '../../src/automation/recorder/code/write.js';
import { record, type Language, type Recording } from '../../src/automation/recorder/index.js';
import { currentRecording } from '../../src/automation/recorder/recording.js';
import { whenReady } from '../../src/automation/testing/when-ready.js';
import { forgetDrafts } from '../../src/index.js';
import { CHECK, MARK, REPORT, START, STOP, type Report } from './messages.js';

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
  const { isRecording, variables, typedValues } = recording;
  channel.emit(REPORT, { isRecording, variables, typedValues, code } as Report);
}

function stop(): void {
  recording?.stop();
  void report();
}

// The test will open the story afresh, so the recording starts from there too.
channel.on(START, (storyId: string) => {
  // A reload leaves the last recording running.
  currentRecording()?.stop();
  // A draft would come back when the story is drawn again, and the test starts with none.
  for (const element of document.querySelectorAll<HTMLFormElement>('[persist]')) element.reset();
  forgetDrafts();
  channel.once(STORY_RENDERED, async () => {
    await whenReady();
    recording = record();
    await report();
  });
  channel.emit(FORCE_REMOUNT, { storyId });
});
channel.on(STOP, stop);
channel.on(CHECK, () => recording?.addCheck().then(report));
channel.on(MARK, (text: string) => {
  recording?.markSecret(text);
  void report();
});
channel.on(STORY_CHANGED, stop);

for (const type of ['pointerup', 'keyup', 'input']) {
  addEventListener(type, () => recording?.isRecording && setTimeout(report), true);
}
