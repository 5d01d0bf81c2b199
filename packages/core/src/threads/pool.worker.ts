// A worker of the pool. The build bundles this file into a string, so that there is no file to host.
import {
  AWAKE,
  type Briefing,
  claim,
  CLAIMS,
  type Enrolment,
  EPOCH,
  type Kernel,
  PARKED,
  runTask,
  spin,
  STATES,
  TRAPPED,
  UNFINISHED,
} from './board.js';

/** Milliseconds without a task after which a worker stops spinning, and after which it parks. */
const SPIN_TIME = 0.3;
const SLEEP_TIME = 50;
const BALLAST_BYTES = 2 ** 28;

/** Node's, where a worker made from a string is a CommonJS script. */
declare const require: ((name: string) => { parentPort: MessagePort }) | undefined;

let enrolment: Enrolment;
let kernels: Kernel[] = [];
let boundEpoch = -1;

function bind({ epoch, memory, modules }: Briefing): void {
  if (epoch === boundEpoch) return;
  boundEpoch = epoch;
  kernels = modules.flatMap(
    (module) =>
      Object.values(new WebAssembly.Instance(module, { env: { memory: memory! } }).exports) as Kernel[],
  );
  // The collector does not weigh shared memory, so it would not run. Untouched pages cost nothing, but count.
  if (!memory) new ArrayBuffer(BALLAST_BYTES);
}

/** Gives false when there is no work for a while, and true when a newer briefing is on its way. */
function work(): boolean {
  const { board } = enrolment;
  const { flags } = board;
  for (;;) {
    const seen = Atomics.load(flags, CLAIMS);
    if (Atomics.load(flags, EPOCH) !== boundEpoch) return true;
    const task = claim(flags, boundEpoch, true);
    if (task >= 0) {
      try {
        runTask(board, kernels, task);
      } catch {
        Atomics.store(flags, TRAPPED, 1);
      }
      if (Atomics.sub(flags, UNFINISHED, 1) === 1) Atomics.notify(flags, UNFINISHED);
    } else if (!spin(flags, CLAIMS, seen, SPIN_TIME)) {
      if (Atomics.wait(flags, CLAIMS, seen, SLEEP_TIME) === 'timed-out') return false;
    }
  }
}

const port = typeof require === 'function' ? require('node:worker_threads').parentPort : self;
port.onmessage = ({ data }: MessageEvent<Enrolment | Briefing>) => {
  if ('board' in data) enrolment = data;
  else {
    Atomics.store(enrolment.board.flags, STATES + enrolment.index, AWAKE);
    bind(data);
    if (data.memory && work()) return;
  }
  Atomics.store(enrolment.board.flags, STATES + enrolment.index, PARKED);
};
