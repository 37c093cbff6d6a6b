import { constants, getPriority, setPriority } from "node:os";

// On Linux a priority belongs to one thread, so a server on the same machine keeps answering.
if (process.platform === "linux" && getPriority() < constants.priority.PRIORITY_BELOW_NORMAL)
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL);

export { analyzeMembers, scanFiles } from "./analysis/tasks.ts";
