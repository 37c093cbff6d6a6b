import type { FastifyReply } from "fastify";

/** Makes the answer a download. The name may come from users' text, so only safe characters are kept. */
export function asAttachment(
  reply: FastifyReply,
  name: string,
  { extension, mediaType }: { extension: string; mediaType: string },
): FastifyReply {
  const fileName = `${name.replace(/[^\w.-]/g, "_")}.${extension}`;
  return reply.type(mediaType).header("content-disposition", `attachment; filename="${fileName}"`);
}
