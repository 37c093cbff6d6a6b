// Loaded into the servers and workers that tests start, so that none outlives a test run that is killed.
import { isMainThread } from "node:worker_threads";

const parent = process.ppid;
if (isMainThread)
  setInterval(() => process.ppid === parent || process.kill(process.pid, "SIGTERM"), 500).unref();
