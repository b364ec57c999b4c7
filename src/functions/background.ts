import type { Reply, Request, Tasks } from "./background-tasks.js";

const OFFLINE = "Pipeloss could not be loaded. Check the connection, and reopen the workbook.";

/**
 * A thread for long work, which does its tasks in turn. Desktop Excel restarts an add-in that is
 * silent for 5 s.
 */
export class Background {
  /** Hears what share of a task is done. */
  onProgress?: (share: number) => void;
  private worker?: Worker;
  private waiting: { request: Request; settle: (reply: Reply) => void }[] = [];

  async run<Task extends keyof Tasks>(
    task: Task,
    ...args: Parameters<Tasks[Task]>
  ): Promise<ReturnType<Tasks[Task]>> {
    const reply = await new Promise<Reply>((settle) => {
      const request = { task, args };
      this.waiting.push({ request, settle });
      try {
        (this.worker ??= this.start()).postMessage(request);
      } catch {
        this.doWithoutWorker();
      }
    });
    if ("failure" in reply) throw new Error(reply.failure);
    return reply.value as ReturnType<Tasks[Task]>;
  }

  /** Stops whatever is under way. Its tasks fail. */
  cancel(): void {
    if (this.waiting.length === 0) return;
    this.stop().forEach(({ settle }) => settle({ failure: "The work was cancelled." }));
  }

  private start(): Worker {
    const worker = new Worker(
      /* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url),
    );
    worker.onmessage = ({ data }: MessageEvent<Reply | { share: number }>) => {
      if (worker !== this.worker) return;
      if ("share" in data) this.onProgress?.(data.share);
      else this.waiting.shift()?.settle(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.doWithoutWorker();
    };
    return worker;
  }

  private stop(): Background["waiting"] {
    this.worker?.terminate();
    this.worker = undefined;
    return this.waiting.splice(0);
  }

  /** The worker's script may be out of reach, as it is offline. The pane has the same code. */
  private doWithoutWorker(): void {
    for (const { request, settle } of this.stop())
      import(/* webpackChunkName: "pane" */ "./background-tasks.js").then(
        ({ perform }) => settle(perform(request)),
        () => settle({ failure: OFFLINE }),
      );
  }
}
