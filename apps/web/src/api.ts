import type { Application, EntityDetail, GroupKey, Impact } from "@ironmap/model";
import type { SortAndFilter } from "@ironmap/model/listing";
import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { queryString } from "./address.ts";
import { type Arrangement, useArrangement } from "./list/arrangement.ts";

export type Parameters = Record<string, string | number | string[] | undefined>;

export class ApiError extends Error {
  readonly status?: number;
  readonly candidates: string[];

  constructor(message: string, status?: number, candidates: string[] = []) {
    super(message);
    this.status = status;
    this.candidates = candidates;
  }
}

async function replyTo(
  route: string,
  parameters: Parameters,
  init: RequestInit,
): Promise<Response> {
  const response = await fetch(`/api/${route}${queryString(parameters)}`, init).catch(() => {
    throw new ApiError("The server does not answer. Check that it is running, then try again.");
  });
  if (response.ok) return response;
  const body: unknown = await response.json().catch(() => ({ error: response.statusText }));
  const { error, candidates } = body as { error: string; candidates?: string[] };
  throw new ApiError(error, response.status, candidates);
}

async function call<T>(route: string, parameters: Parameters, init: RequestInit): Promise<T> {
  return (await (await replyTo(route, parameters, init)).json()) as T;
}

export function getOptions<T>(
  route: string,
  parameters: Parameters,
): { queryKey: [string, Parameters]; queryFn: (context: { signal: AbortSignal }) => Promise<T> } {
  return {
    queryKey: [route, parameters],
    queryFn: ({ signal }) => call(route, parameters, { signal }),
  };
}

/** A file is sent as it is, and anything else as JSON. */
function requestOf(method: string, body: object): RequestInit {
  const isFile = body instanceof Blob;
  const headers = { "content-type": isFile ? "application/octet-stream" : "application/json" };
  return { method, headers, body: isFile ? body : JSON.stringify(body) };
}

export function send<T>(
  method: "POST" | "PUT" | "DELETE",
  route: string,
  body: object = {},
): Promise<T> {
  return call(route, {}, requestOf(method, body));
}

export async function sendForFile(route: string, body: object): Promise<Blob> {
  return (await replyTo(route, {}, requestOf("POST", body))).blob();
}

export function useGet<T>(
  route: string,
  parameters: Parameters = {},
  refetchInterval?: number,
): UseQueryResult<T> {
  return useQuery({ ...getOptions<T>(route, parameters), refetchInterval });
}

/** A list that the server gives out in pages. */
export interface ListSource {
  route: string;
  parameters: Parameters & SortAndFilter;
}

/** Where a list of entities comes from, and how the user has arranged it. */
export interface EntityPages {
  source: ListSource;
  arrangement: Arrangement;
}

export const useApplications = (): UseQueryResult<{ applications: Application[] }> =>
  useGet("applications");
export const useEntity = (ref: string): UseQueryResult<EntityDetail> => useGet("entity", { ref });
export const useImpact = (parameters: Parameters): UseQueryResult<Impact> =>
  useGet("impact", parameters);

export function useSearchResults(parameters: Parameters): EntityPages {
  return { source: { route: "search", parameters }, arrangement: useArrangement("search") };
}

export function relatedSource(ref: string, { relation, direction, kind }: GroupKey): ListSource {
  return { route: "related", parameters: { ref, relation, direction, kind } };
}

export function useRelated(ref: string, group: GroupKey): EntityPages {
  return { source: relatedSource(ref, group), arrangement: useArrangement(groupId(group)) };
}

export function groupId({ relation, direction, kind }: GroupKey): string {
  return `${relation}.${direction}.${kind}`;
}
