import {
  DOCUMENT_FORMATS,
  type DocumentFormat,
  renderDocument,
  type Sheet,
} from "@ironmap/analysis";
import type { FastifyReply } from "fastify";
import { z } from "zod";
import { asAttachment } from "./attachment.ts";

export const listingQuery = z.object({
  sort: z.string().min(1).max(40).optional().describe("A column; - before it for descending"),
  filter: z.string().max(200).optional().describe("Only the rows that hold this text"),
});

export const applicationQuery = z.object({
  application: z.string().max(200).optional().describe("Only this one, and those nested in it"),
});

export const documentQuery = z.object({
  format: z.enum(["csv", "xlsx", "markdown"]),
  columns: z.string().max(400).optional().describe("Separated by commas; all if left out"),
});

export async function download(
  reply: FastifyReply,
  name: string,
  sheets: [Sheet, ...Sheet[]],
  format: DocumentFormat,
): Promise<Buffer> {
  const document = await renderDocument(sheets, format);
  asAttachment(reply, name, DOCUMENT_FORMATS[format]);
  return document;
}
