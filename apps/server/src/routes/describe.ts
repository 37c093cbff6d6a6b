import type { z } from "zod";
import { ERRORS } from "../errors.ts";

type Request = Partial<Record<"querystring" | "params" | "body", z.ZodType>>;

type Describe = <Parts extends Request, Result extends z.ZodType>(
  summary: string,
  request: Parts,
  result: Result,
) => {
  schema: Parts & { summary: string; tags: string[]; response: typeof ERRORS & { 200: Result } };
};

/** Makes the options of routes that stand under one heading in the API's documentation. */
export function describedAs(tag: string): Describe {
  return (summary, request, result) => ({
    schema: { ...request, summary, tags: [tag], response: { 200: result, ...ERRORS } },
  });
}

/** The options of a route that answers with a file, which has no schema. */
export function documentRoute<Query extends z.ZodType>(
  tag: string,
  summary: string,
  querystring: Query,
): { schema: { summary: string; tags: string[]; querystring: Query } } {
  return { schema: { summary, tags: [tag], querystring } };
}
