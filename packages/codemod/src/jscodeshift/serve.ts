import net from "node:net";
import { errorCode, Failure } from "../disk/failure.ts";
import { Channel, NOTHING, type Reply, type Request } from "./protocol.ts";
import type { Session } from "./session.ts";

type Worker = Channel<Request, Reply>;

const FIRST_WORKER_MS = 60_000;

/**
 * Answers the workers of one run, a request at a time, and leaves with them: no plan outlives its
 * run. The writes stay only if every worker says that it has finished.
 */
export function serve(address: string, session: Session): void {
  const working = new Set<Worker>();
  const waiting: Worker[] = [];
  let turn: Promise<unknown> = Promise.resolve();

  function inTurn(work: () => Promise<Reply>): Promise<Reply> {
    const reply = turn.then(work);
    turn = reply;
    return reply;
  }

  function leave(worker: Worker): boolean {
    const wasLast = working.delete(worker) && working.size === 0;
    if (wasLast) server.close();
    return wasLast;
  }

  async function handle(worker: Worker, request: Request): Promise<void> {
    if (request.kind === "visit" && !request.isAll) {
      worker.send(await inTurn(() => session.visit(request.files)));
      return;
    }
    waiting.push(worker);
    if (!leave(worker)) return;
    const files = request.kind === "visit" ? request.files : [];
    const reply = await inTurn(() => session.finish(files));
    for (const other of waiting.splice(0)) other.send(other === worker ? reply : NOTHING);
  }

  async function attend(worker: Worker): Promise<void> {
    working.add(worker);
    worker.send(NOTHING);
    for (let request; (request = await worker.receive());) void handle(worker, request);

    leave(worker);
    if (!session.isOver) {
      session.abort(new Failure("jscodeshift stopped before the end of its run.", 2));
      // No worker may be left to pass this on.
      console.error(`uncast: ${(await inTurn(() => session.finish([]))).error ?? "Finished."}`);
    }
    if (working.size > 0) return;
    for (const other of waiting.splice(0)) other.send(NOTHING);
  }

  const server = net.createServer((socket) => void attend(new Channel(socket)));
  server.on("error", (error) => {
    if (errorCode(error) !== "EADDRINUSE") throw error;
  });
  server.listen(address, () => {
    console.log("listening");
    setTimeout(() => working.size === 0 && server.close(), FIRST_WORKER_MS).unref();
  });
}
