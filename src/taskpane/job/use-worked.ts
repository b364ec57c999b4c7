import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { InputError } from "../../cells/input-error.js";
import type { Search } from "../../engine/model/search.js";
import { Background } from "../../functions/background.js";
import type { Job, Sources } from "../../reports/job.js";
import { reportOf, runJob } from "../../reports/run-job.js";
import type { TypedSettings } from "../../tables/settings/settings.js";
import type { Worked } from "./shown.js";

/** All that a result depends on. */
export interface Question<Result> {
  job: Job<Result>;
  sources: Sources;
  settings: TypedSettings;
}

export function keyOfQuestion<Result>(question?: Question<Result> | Error): string {
  if (!question || question instanceof Error) return question?.message ?? "";
  return JSON.stringify([question.job.name, question.sources, question.settings]);
}

export async function work<Result>(
  { job, sources, settings }: Question<Result>,
  background: Background,
): Promise<Worked<Result>> {
  let search: Search | undefined;
  if (job.isSlow) {
    const { answers, fault } = await background.run("search", job.name, sources);
    if (fault) throw new InputError(fault);
    search = <Answer>() => answers.shift() as Answer;
  }
  const result = runJob(job, sources, settings, search);
  return { job, result, report: reportOf(job, result) };
}

/** Work that has gone on long enough to be worth showing, or has been stopped. */
export interface LongWork {
  /** What is done, if the job tells. */
  share?: number;
  isCancelled?: boolean;
  cancel: () => void;
  retry: () => void;
}

const PATIENCE_MS = 500;

/** A job's result, or what prevents it. While `isBehind`, it answers an earlier question. */
export function useWorked<Result>(question?: Question<Result> | Error): {
  worked?: Worked<Result> | Error;
  key: string;
  isBehind: boolean;
  longWork?: LongWork;
} {
  const background = useMemo(() => new Background(), []);
  const key = useMemo(() => keyOfQuestion(question), [question]);
  const [answer, setAnswer] = useState<{ key: string; worked?: Worked<Result> | Error }>({
    key: "",
  });
  const [long, setLong] = useState<Pick<LongWork, "share" | "isCancelled">>();
  const [attempts, setAttempts] = useState(0);
  const stop = useRef(() => {});

  useEffect(() => {
    let [isWanted, share]: [boolean, number?] = [true];
    const timer = setInterval(() => setLong({ share }), PATIENCE_MS);
    stop.current = () => {
      isWanted = false;
      clearInterval(timer);
      background.cancel();
      setLong(undefined);
    };
    function settle(worked?: Worked<Result> | Error): void {
      if (!isWanted) return;
      stop.current();
      setAnswer({ key, worked });
    }
    background.onProgress = (done) => (share = Math.max(share ?? 0, done));
    if (!question || question instanceof Error) settle(question);
    else work(question, background).then(settle, settle);
    return stop.current;
  }, [key, attempts]);

  function cancel(): void {
    stop.current();
    setLong({ isCancelled: true });
  }
  const longWork = long && { ...long, cancel, retry: () => setAttempts(attempts + 1) };
  return { ...answer, isBehind: answer.key !== key, longWork };
}
