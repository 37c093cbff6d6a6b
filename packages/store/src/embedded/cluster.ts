import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import {
  chownSync,
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { DatabaseUnavailable } from "@ironmap/model";
import { isOpenToOthers, openTemporaryFolder, postgresFolder } from "./binaries.ts";

const NOBODY = 65534;
const USER = "ironmap";
const POLL_MS = 5;
const ORPHAN_POLL_MS = 200;
const PATIENCE_MS = 300_000;

/** Postgres's defaults suit a small shared machine; these suit bulk loads. Durability stays on. */
const SETTINGS = {
  listen_addresses: "127.0.0.1",
  unix_socket_directories: "",
  shared_buffers: "256MB",
  work_mem: "32MB",
  maintenance_work_mem: "256MB",
  max_wal_size: "4GB",
  wal_init_zero: "off",
  wal_level: "minimal",
  max_wal_senders: "0",
  random_page_cost: "1.1",
  jit: "off",
};

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // In a container with no init process, an orphan that has ended stays listed.
    return !/\) Z /.test(readIfPresent(`/proc/${pid}/stat`));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function readIfPresent(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** The files and the process of the embedded Postgres. Callers hold the home's lock. */
export class Cluster {
  private readonly home: string;
  private readonly data: string;
  /** Postgres refuses to run as root. */
  private readonly owner = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

  constructor(home: string) {
    this.home = home;
    this.data = join(home, "postgres");
  }

  /** Starts it unless it is up, and returns its address. */
  async ensureRunning(): Promise<string> {
    if (!existsSync(join(this.data, "PG_VERSION"))) this.create();
    const deadline = Date.now() + PATIENCE_MS;
    while (this.status() && this.status()?.state !== "ready" && Date.now() < deadline)
      await delay(POLL_MS);
    const port = this.status()?.port ?? (await this.startPatiently(deadline));
    return `postgres://${USER}:${readFileSync(join(this.home, "password"), "utf8")}@127.0.0.1:${port}/postgres`;
  }

  async stop(): Promise<void> {
    const pid = this.status()?.pid;
    if (pid === undefined) return;
    if (process.platform === "win32")
      execFileSync(this.program("pg_ctl"), ["stop", "-D", this.data, "-m", "fast"]);
    else process.kill(pid, "SIGINT");
    const deadline = Date.now() + PATIENCE_MS;
    while (isRunning(pid) && Date.now() < deadline) await delay(POLL_MS);
  }

  /** A server outlives a command that was killed. After a reboot its pid may be another program's. */
  private status(): { pid: number; port: number; state: string } | undefined {
    const [pid, , , port, , , , state = ""] = readIfPresent(
      join(this.data, "postmaster.pid"),
    ).split("\n");
    const command = readIfPresent(`/proc/${pid}/comm`);
    const isOurs =
      Number(pid) > 0 &&
      isRunning(Number(pid)) &&
      (command === "" || command.startsWith("postgres"));
    return isOurs ? { pid: Number(pid), port: Number(port), state: state.trim() } : undefined;
  }

  private program(name: string): string {
    return join(postgresFolder(this.owner !== undefined), "bin", name);
  }

  /** A process that starts in a folder can use it even if it may not pass through the folders above. */
  private optionsFor(folder: string): {
    path: string;
    options: { cwd: string; env: NodeJS.ProcessEnv; uid?: number };
  } {
    const isHidden =
      this.owner !== undefined && process.platform === "linux" && !isOpenToOthers(this.home);
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !name.startsWith("PG")),
    );
    return {
      path: isHidden ? "/proc/self/cwd" : folder,
      options: { cwd: folder, env: { ...env, LC_ALL: "C" }, ...this.owner },
    };
  }

  /** Builds the cluster beside its place and moves it in, so that a half-made one is never found. */
  private create(): void {
    const draft = `${this.data}.new`;
    const password = randomBytes(24).toString("hex");
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { mode: 0o700 });
    const scratch = mkdtempSync(join(this.owner ? openTemporaryFolder() : this.home, "ironmap-"));
    const passwordFile = join(scratch, "password");
    writeFileSync(passwordFile, password, { mode: 0o600 });
    for (const path of this.owner ? [draft, scratch, passwordFile] : [])
      chownSync(path, NOBODY, NOBODY);
    const { path, options } = this.optionsFor(draft);
    // The password is long and random, so stretching it would only slow each connection.
    const settings = [
      "-U",
      USER,
      "-A",
      "scram-sha-256",
      "-c",
      "scram_iterations=1",
      "-E",
      "UTF8",
      "--locale=C",
      "--no-instructions",
    ];
    try {
      execFileSync(this.program("initdb"), ["-D", path, `--pwfile=${passwordFile}`, ...settings], {
        ...options,
        stdio: "pipe",
      });
    } catch (error) {
      throw new DatabaseUnavailable(
        `The embedded database could not be created in ${this.home}: ${lastLine(String((error as { stderr?: Buffer }).stderr ?? error))}`,
      );
    } finally {
      rmSync(scratch, { recursive: true });
    }
    writeFileSync(join(this.home, "password"), password, { mode: 0o600 });
    renameSync(draft, this.data);
  }

  /** The processes of a server that was killed take a moment to notice, and hold its memory until then. */
  private async startPatiently(deadline: number): Promise<number> {
    for (; ; await delay(ORPHAN_POLL_MS)) {
      try {
        return await this.start();
      } catch (error) {
        if (!/shared memory block .* in use/.test(String(error)) || Date.now() > deadline)
          throw error;
      }
    }
  }

  private async start(): Promise<number> {
    // A running server knows the last port, so it is kept where it can be.
    const portFile = join(this.home, "port");
    const port = await freePort(Number(readIfPresent(portFile))).catch(() => freePort(0));
    writeFileSync(portFile, String(port));
    const logPath = join(this.home, "postgres.log");
    const log = openSync(logPath, "w", 0o600);
    const { path, options } = this.optionsFor(this.data);
    const { uid, gid } = statSync(this.data);
    const settings = Object.entries({ ...SETTINGS, port }).flatMap(([name, value]) => [
      "-c",
      `${name}=${value}`,
    ]);
    rmSync(join(this.data, "postmaster.pid"), { force: true });
    const server = spawn(this.program("postgres"), ["-D", path, ...settings], {
      ...options,
      ...(this.owner && { uid, gid }),
      detached: true,
      stdio: ["ignore", log, log],
    });
    closeSync(log);
    server.unref();
    let failure: string | undefined;
    server.on("error", (error) => (failure = error.message));
    server.on("exit", () => (failure = lastLine(readIfPresent(logPath))));
    for (
      const deadline = Date.now() + PATIENCE_MS;
      this.status()?.state !== "ready";
      await delay(POLL_MS)
    ) {
      if (Date.now() > deadline) failure = "it did not become ready";
      if (failure !== undefined)
        throw new DatabaseUnavailable(
          `The embedded database did not start: ${failure} (see ${logPath})`,
        );
    }
    return port;
  }
}

function lastLine(text: string): string {
  const lines = text.trim().split("\n");
  return lines.findLast((line) => /FATAL|error/.test(line)) ?? lines.at(-1) ?? "";
}

async function freePort(wanted: number): Promise<number> {
  const probe = createServer().listen(wanted, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
