/** Tells what share of a job's work is done. */
export type OnShare = (share: number) => void;

/**
 * Gives what `find` would, perhaps as it was found on another thread. An answer is plain data.
 * @param question all that the answer depends on. One that was found for the same may be given again.
 */
export type Search = <Answer>(
  find: (onProgress: OnShare) => Answer,
  question?: () => string,
) => Answer;

export const searchHere: Search = (find) => find(() => undefined);

/**
 * Makes a search for each run of a job. It keeps the last run's answers, so that after an edit only
 * what that touched is worked again.
 */
export function rememberingSearches(): (onProgress?: OnShare) => Search {
  let latest = new Map<string, unknown>();
  let earlier = latest;
  return (onProgress = () => undefined) => {
    // A run that asked nothing, such as one on a half-typed table, forgets nothing.
    if (latest.size > 0) [earlier, latest] = [latest, new Map()];
    return <Answer>(find: (onProgress: OnShare) => Answer, question?: () => string): Answer => {
      if (!question) return find(onProgress);
      const key = question();
      const answer = (earlier.get(key) as Answer | undefined) ?? find(onProgress);
      latest.set(key, answer);
      return answer;
    };
  };
}
