// The process that plans and writes for a jscodeshift run, out of reach of its Babel hook.
import { json } from "node:stream/consumers";
import { migrateOneFile } from "./one-file.ts";
import type { Job } from "./protocol.ts";
import { serve } from "./serve.ts";
import { Session } from "./session.ts";

const job = (await json(process.stdin)) as Job;

if (job.kind === "serve") serve(job.address, new Session(job.settings));
else process.stdout.write(JSON.stringify(await migrateOneFile(job.file, job.settings)));
