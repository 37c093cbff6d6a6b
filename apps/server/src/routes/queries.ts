import { UsageError } from "@ironmap/model";
import { nameSchema } from "@ironmap/model/administration";
import { z } from "zod";

export const refQuery = z.object({
  ref: z.string().min(1).max(1000).describe("In any case; kind and qualifiers may be left out"),
});

export const pageQuery = z.object({
  offset: z.coerce.number().int().min(0).max(1e9).default(0),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
});

/** A parameter that may be given several times. */
export const several = z
  .union([
    z.array(z.string().min(1)),
    z
      .string()
      .min(1)
      .transform((it) => [it]),
  ])
  .default([]);

export const nameParameter = z.object({ name: nameSchema });

export const idParameter = z.object({ id: z.coerce.number().pipe(z.int32()) });

export const FILE_TYPES = ["application/zip", "application/octet-stream"];

export function fileOf({ body }: { body: unknown }): Buffer<ArrayBuffer> {
  if (body instanceof Buffer) return body as Buffer<ArrayBuffer>;
  throw new UsageError(`Send the file itself, as ${FILE_TYPES.join(" or ")}.`);
}
