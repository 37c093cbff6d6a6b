import { Readable } from "node:stream";
import type { FastifyReply } from "fastify";

const ROWS_OF_A_PIECE = 150;
const LEAST_PIECE_LENGTH = 16_000;

/** The text that `JSON.stringify` gives for an object, with its long lists cut into pieces. */
export function* jsonPieces(object: object): Generator<string> {
  let text = "{";
  let comma = "";
  for (const [key, value] of Object.entries(object)) {
    if (value === undefined) continue;
    text += `${comma}${JSON.stringify(key)}:`;
    comma = ",";
    if (!Array.isArray(value)) {
      text += JSON.stringify(value);
      continue;
    }
    text += "[";
    for (let start = 0; start < value.length; start += ROWS_OF_A_PIECE) {
      const rows = JSON.stringify(value.slice(start, start + ROWS_OF_A_PIECE));
      text += (start > 0 ? "," : "") + rows.slice(1, -1);
      if (text.length < LEAST_PIECE_LENGTH) continue;
      yield text;
      text = "";
    }
    text += "]";
  }
  yield `${text}}`;
}

/** For a reply of megabytes. As one string it would take three times as long, and hold up other requests. */
export function sendJson(reply: FastifyReply, object: object): FastifyReply {
  return reply.type("application/json; charset=utf-8").send(Readable.from(jsonPieces(object)));
}
