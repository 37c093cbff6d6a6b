import { serveStdio } from "@modelcontextprotocol/server/stdio";
import type { Command } from "commander";
import { mcpServer } from "../mcp/server.ts";
import { withExamples } from "../options.ts";
import { withStore } from "../session.ts";

function serveTools(): Promise<void> {
  return withStore(async (store, untilStopped) => {
    const clientLeft = new Promise((resolve) =>
      process.stdin.on("end", resolve).on("close", resolve),
    );
    const connection = serveStdio(() => mcpServer((answer) => store.read(answer)));
    await Promise.race([untilStopped(), clientLeft]);
    await connection.close();
  });
}

export function addMcp(program: Command): void {
  const command = program
    .command("mcp")
    .description(
      "answer a coding assistant over the Model Context Protocol, on standard input and output; it only reads",
    )
    .action(serveTools);
  withExamples(command, "mcp");
}
