import { effect, Property } from '@grid/observe';
import type { Client } from '@grid/observe/remote';
import type { Recording } from '@grid/observe/state';
import { byId } from '../ui/dom.js';
import { showError } from '../ui/notices.js';

/** The Record and Replay buttons. Each turns into its own stop button. */
export function bindRecorder(client: Client): void {
  const [record, replay] = ['record', 'replay'].map((id) => byId<HTMLButtonElement>(id));
  const mode = new Property<'idle' | 'recording' | 'replaying'>('idle');
  const recording = new Property<Recording | null>(null);

  effect(() => {
    record.textContent = mode.value === 'recording' ? 'Stop recording' : 'Record';
    record.classList.toggle('recording', mode.value === 'recording');
    record.disabled = mode.value === 'replaying';
    replay.textContent = mode.value === 'replaying' ? 'Stop replay' : 'Replay';
    replay.disabled = mode.value === 'recording' || !recording.value;
  });

  async function toggleRecording(): Promise<void> {
    mode.set(mode.value === 'recording' ? 'idle' : 'recording');
    if (mode.value === 'recording') await client.startRecording();
    else recording.set(await client.stopRecording());
  }

  async function toggleReplay(): Promise<void> {
    if (mode.value === 'replaying') return client.stopPlaying();
    mode.set('replaying');
    try {
      await client.setInputEnabled(false);
      // A hidden tab draws no frames, so a replay may take any time.
      await client.play(recording.value!, { timeout: Infinity });
    } finally {
      await client.setInputEnabled(true);
    }
    mode.set('idle');
  }

  const fail = (what: string) => (error: unknown) => {
    mode.set('idle');
    showError(what, error);
  };
  record.addEventListener('click', () => void toggleRecording().catch(fail('Cannot record')));
  replay.addEventListener('click', () => void toggleReplay().catch(fail('Cannot replay')));
}
