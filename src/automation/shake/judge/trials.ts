// Decides which runs there are.
import { DISTURBANCES, isWrite, type Disturbance, type Trouble } from '../records.js';
import type { Baseline, KnownRequest } from './baseline.js';

export interface PlannedRun extends Trouble {
  id: string;
  /** Its index in the baseline's requests. */
  request: number;
}

/** A reply with an error is the test's own subject, and the page rightly shows a failure then too. */
const isAccepted = ({ status = 200 }: KnownRequest): boolean => status < 400;

const APPLIES: Record<Disturbance, (request: KnownRequest) => boolean> = {
  late: () => true,
  twice: (request) => isWrite(request) && request.press > 0,
  failed: isAccepted,
  'signed-out': isAccepted,
  lost: (request) => isWrite(request) && isAccepted(request),
};

/**
 * The runs in order, each request's together. A reply is held past the next step. If that step asks
 * the server nothing, as typing before a click on Search does, a further run holds it past the next
 * step that does, or past the last.
 */
export function planRuns({ requests, course: { steps } }: Baseline): PlannedRun[] {
  const past = (step: number): Trouble['past'] => ({
    step,
    requests: requests.filter((it) => it.step === step).length,
  });
  return requests.flatMap((known, request) => {
    const { target, step, press } = known;
    const runs: PlannedRun[] = DISTURBANCES.filter((it) => APPLIES[it](known)).map(
      (disturbance) => ({
        id: `${disturbance}-${request + 1}`,
        disturbance,
        request,
        target,
        past: past(step + 1),
        begunBy: { step, press },
      }),
    );
    const further = requests.find((it) => it.step > step)?.step ?? steps.length;
    if (
      further > step + 1 &&
      steps[further - 1].page === steps[step].page &&
      steps[step].kind !== 'load'
    ) {
      runs.push({ ...runs[0], id: `late-${requests.length + request + 1}`, past: past(further) });
    }
    return runs;
  });
}
