import { spawn, spawnSync } from "node:child_process";
import { createHash, randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { errorCode } from "../disk/failure.ts";
import { Channel, type Job, type Reply, type Request, type Settings } from "./protocol.ts";
import type { FileInfo } from "./runner.ts";

export type HostChannel = Channel<Reply, Request>;

const IS_WINDOWS = process.platform === "win32";
const MAX_SOCKET_PATH = 100;
const HOST = path.join(import.meta.dirname, "host.js");

export function migrateInMemory(file: FileInfo, settings: Settings): Reply {
  const job: Job = { kind: "memory", settings, file };
  const { status, stdout, stderr } = spawnSync(process.execPath, [HOST], {
    input: JSON.stringify(job),
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`uncast's planner stopped early.\n${stderr}`);
  const reply = JSON.parse(stdout) as Reply;
  if (reply.error !== undefined) throw new Error(reply.error);
  return reply;
}

/**
 * Connects to the host of this run. Each worker that finds none starts one, and all but the first
 * of those find the address taken, and exit.
 */
export async function joinHost(settings: Settings, isAlone: boolean): Promise<HostChannel> {
  const address = addressOf(isAlone ? randomUUID() : [process.ppid, process.cwd(), settings]);
  for (let attempt = 0; ; attempt++) {
    const channel = await connect(address);
    if (channel) return channel;
    if (attempt === 3) throw new Error(`uncast's planner did not start listening on ${address}.`);
    await startHost({ kind: "serve", settings, address });
  }
}

function addressOf(run: unknown): string {
  // The environment is the same in each worker, and keeps other users from guessing the name.
  const hash = createHash("sha256").update(JSON.stringify([run, process.env]));
  const name = `uncast-${hash.digest("hex").slice(0, 24)}`;
  if (IS_WINDOWS) return `\\\\.\\pipe\\${name}`;
  const address = path.join(os.tmpdir(), name);
  return Buffer.byteLength(address) <= MAX_SOCKET_PATH ? address : path.join("/tmp", name);
}

async function connect(address: string): Promise<HostChannel | undefined> {
  const socket = net.connect(address).on("error", (error) => {
    // The socket file of a host that was killed.
    if (errorCode(error) === "ECONNREFUSED") rmSync(address, { force: true });
  });
  const channel: HostChannel = new Channel(socket);
  // A host that is about to leave sends no greeting.
  return (await channel.receive()) && channel;
}

/** Resolves when the host says that it listens, or has exited. */
async function startHost(job: Job): Promise<void> {
  const host = spawn(process.execPath, [HOST], {
    stdio: ["pipe", "pipe", "inherit"],
    // On Windows a child dies with its parent, and would get no time to put files back.
    detached: IS_WINDOWS,
    windowsHide: true,
  });
  await new Promise((resolve, reject) => {
    host.stdin.on("error", reject).end(JSON.stringify(job));
    host.on("error", reject).on("exit", resolve).stdout.once("data", resolve);
  });
}
