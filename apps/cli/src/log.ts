import { messageOf, UsageError } from "@ironmap/model";
import { type Logger, pino } from "pino";
import { plain } from "./output/terminal.ts";

const LEVELS = ["debug", "info", "warn", "error", "silent"];

/** An error's other fields may hold the row or the request that it is about. */
function errorFields(error: unknown): object {
  return { message: messageOf(error), stack: error instanceof Error ? error.stack : undefined };
}

function forPeople(line: string): void {
  const { msg, err } = JSON.parse(line) as { msg?: string; err?: { stack?: string } };
  process.stderr.write(`${plain([msg, err?.stack].filter(Boolean).join("\n"))}\n`);
}

/** The log of a server or a worker: lines of JSON on standard error, or their messages on a terminal. */
export function openLog(): Logger {
  const level = process.env.IRONMAP_LOG_LEVEL || "info";
  if (!LEVELS.includes(level))
    throw new UsageError(`IRONMAP_LOG_LEVEL must be one of ${LEVELS.join(", ")}.`);
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: errorFields },
    },
    process.stderr.isTTY ? { write: forPeople } : process.stderr,
  );
}
