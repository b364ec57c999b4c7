import { attempt, InputError, messageOf } from "../cells/input-error.js";
import { rememberingSearches, type OnShare, type Search } from "../engine/model/search.js";
import { NETWORK_SIZE_JOB } from "../jobs/network.js";
import { SCHEME_JOBS } from "../jobs/scheme.js";
import { SUBMAIN_SIZE_JOB } from "../jobs/submain.js";
import type { Job, Sources } from "../reports/job.js";
import { readingOf } from "../reports/run-job.js";
import { evaluate } from "./index.js";

const SLOW_JOBS: readonly Job[] = [SUBMAIN_SIZE_JOB, NETWORK_SIZE_JOB, ...SCHEME_JOBS];

const newSearch = rememberingSearches();

/** The answers of a job's searches, in order, or what is wrong with its inputs. */
function searchForPane(
  name: string,
  sources: Sources,
  onProgress?: OnShare,
): { answers: unknown[]; fault?: string } {
  const job = SLOW_JOBS.find((each) => each.name === name) as Job;
  const [answers, search] = [[] as unknown[], newSearch(onProgress)];
  const keep: Search = (find, question) => {
    const answer = search(find, question);
    answers.push(answer);
    return answer;
  };
  const result = attempt(() => job.run(readingOf(job, sources, {}), keep));
  return { answers, fault: result instanceof InputError ? result.message : undefined };
}

/** What can be done on another thread. Plain data goes in, and plain data comes out. */
export interface Tasks {
  evaluate: typeof evaluate;
  search(job: string, sources: Sources): ReturnType<typeof searchForPane>;
}

export interface Request {
  task: keyof Tasks;
  args: unknown[];
}

export type Reply = { value: unknown } | { failure: string };

export function perform({ task, args }: Request, onProgress?: OnShare): Reply {
  const tasks: Tasks = {
    evaluate,
    search: (job, sources) => searchForPane(job, sources, onProgress),
  };
  try {
    return { value: (tasks[task] as (...given: unknown[]) => unknown)(...args) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}
