import type { Progress } from "@ironmap/model";
import type { Watching } from "@ironmap/operations";
import { plain } from "./terminal.ts";

const WIDTH = 30;
const REDRAW_MS = 80;

/** Draws a bar on a terminal, and one line for each phase anywhere else. */
class ProgressBar {
  private phase = "";
  private drawnAt = 0;

  readonly update = ({ phase, done, total }: Progress): void => {
    const isNewPhase = phase !== this.phase;
    this.phase = phase;
    if (!process.stderr.isTTY) {
      if (isNewPhase) process.stderr.write(`${phase}...\n`);
    } else if (isNewPhase || Date.now() - this.drawnAt > REDRAW_MS) {
      const share = total > 0 ? done / total : 0;
      const bar = "#".repeat(Math.round(share * WIDTH)).padEnd(WIDTH, "-");
      process.stderr.write(
        `\r${phase.padEnd(10)} [${bar}] ${String(Math.round(share * 100)).padStart(3)}%`,
      );
      this.drawnAt = Date.now();
    }
  };

  clear(): void {
    if (process.stderr.isTTY && this.phase !== "") process.stderr.write("\r\x1b[K");
  }
}

export async function withProgressBar<T>(run: (watching: Watching) => Promise<T>): Promise<T> {
  const bar = new ProgressBar();
  const onWarning = (warning: string): void => {
    bar.clear();
    process.stderr.write(`${plain(warning)}\n`);
  };
  try {
    return await run({ onProgress: bar.update, onWarning });
  } finally {
    bar.clear();
  }
}
