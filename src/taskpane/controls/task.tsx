import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { messageOf } from "../../input-error.js";

interface TaskState {
  isBusy: boolean;
  message?: string;
  hasFailed?: boolean;
}

export interface Task extends TaskState {
  /** Does the work unless some is under way, then shows the text that it gives, or its error. */
  run: (work: () => Promise<unknown>) => void;
}

export function useTask(): Task {
  const [state, setState] = useState<TaskState>({ isBusy: false });
  const isRunning = useRef(false);

  async function run(work: () => Promise<unknown>): Promise<void> {
    if (isRunning.current) return;
    isRunning.current = true;
    setState({ isBusy: true, message: "Working…" });
    try {
      const result = await work();
      setState({ isBusy: false, message: typeof result === "string" ? result : undefined });
    } catch (error) {
      setState({ isBusy: false, message: messageOf(error), hasFailed: true });
    } finally {
      isRunning.current = false;
    }
  }
  return { ...state, run };
}

export function Status({ task }: { task: Task }): JSX.Element {
  return (
    <div role="status">
      {task.message && <p class={task.hasFailed ? "note bad" : "note"}>{task.message}</p>}
    </div>
  );
}

/** What is wrong with the inputs, in place of their results. */
export function Fault({ error }: { error: Error }): JSX.Element {
  return (
    <p class="note bad" role="alert">
      {error.message}
    </p>
  );
}
