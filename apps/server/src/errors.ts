import { DatabaseUnavailable, UnresolvedRef, UsageError, NoSuchRecord } from "@ironmap/model";
import { TooManyAttempts } from "@ironmap/store/people";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";

export const MEGABYTE = 2 ** 20;

const errorSchema = z.object({ error: z.string(), candidates: z.array(z.string()).optional() });

/** What any route may answer, besides its result. */
export const ERRORS = {
  400: errorSchema.describe("The request is wrong"),
  401: errorSchema.describe("The caller has not signed in"),
  403: errorSchema.describe("The caller may not do this"),
  404: errorSchema.describe("The ref is unknown; `candidates` has the nearest"),
  409: errorSchema.describe("The ref is ambiguous; `candidates` has those that it fits"),
  429: errorSchema.describe("A limit on requests is reached; `Retry-After` says for how long"),
  503: errorSchema.describe("The database cannot be reached"),
};

/** A request that is turned down with this status. */
export class Refusal extends Error {
  readonly statusCode: number;

  constructor(statusCode: number, message: string) {
    super(message);
    this.statusCode = statusCode;
  }
}

export function sendError(
  error: FastifyError,
  request: FastifyRequest,
  reply: FastifyReply,
): FastifyReply {
  const { message, statusCode = 500 } = error;
  if (error instanceof UnresolvedRef)
    return reply
      .code(error.reason === "unknown" ? 404 : 409)
      .send({ error: message, candidates: error.candidates });
  if (error instanceof NoSuchRecord) return reply.code(404).send({ error: message });
  if (error instanceof TooManyAttempts)
    return reply.code(429).header("retry-after", error.retryAfterSeconds).send({ error: message });
  if (error instanceof UsageError) return reply.code(400).send({ error: message });
  if (error instanceof DatabaseUnavailable) return reply.code(503).send({ error: message });
  if (error.code === "FST_ERR_CTP_BODY_TOO_LARGE") {
    const { bodyLimit: bytes } = request.routeOptions;
    const limit = bytes % MEGABYTE === 0 ? `${bytes / MEGABYTE} MB` : `${bytes} bytes`;
    return reply.code(413).send({ error: `The body is past this route's limit of ${limit}.` });
  }
  if (statusCode === 401) reply.header("www-authenticate", "Bearer");
  if (statusCode < 500) return reply.code(statusCode).send({ error: message });
  request.log.error({ err: error, route: request.routeOptions.url }, "A request failed.");
  return reply
    .code(500)
    .send({ error: "Ironmap failed on this request; the server's log has the cause." });
}
