import { readFile, rename, writeFile } from "node:fs/promises";
import { Failure, messageOf } from "@ironmap/model";

export function readNamedFile(path: string): Promise<Buffer<ArrayBuffer>> {
  return readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw new Failure(
      error.code === "ENOENT"
        ? `${path} does not exist.`
        : `${path} cannot be read: ${messageOf(error)}`,
    );
  });
}

function unwritable(path: string): (error: unknown) => never {
  return (error) => {
    // Content that is made while it is written may fail for reasons of its own.
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new Failure(`${path} cannot be written: ${messageOf(error)}`);
  };
}

export function writeNamedFile(
  path: string,
  content: Buffer | AsyncIterable<string>,
): Promise<void> {
  return writeFile(path, content).catch(unwritable(path));
}

/** For its owner's eyes only. An earlier file of the same name survives a write that fails halfway. */
export function replacePrivateFile(path: string, content: Buffer): Promise<void> {
  return writeFile(`${path}.part`, content, { mode: 0o600, flush: true })
    .then(() => rename(`${path}.part`, path))
    .catch(unwritable(path));
}
