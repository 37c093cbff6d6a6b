import { useDebouncedValue } from "@mantine/hooks";
import { useQueries } from "@tanstack/react-query";
import { getOptions, type ListSource } from "../api.ts";

const PAGE_SIZE = 200;
/** A page that is scrolled past sooner than this is not asked for. */
const SETTLE_MS = 60;
const READ_AHEAD = 120;

export const placeInPage = (index: number): number => index % PAGE_SIZE;

export function pageOptions<Page>(
  { route, parameters }: ListSource,
  index: number,
): ReturnType<typeof getOptions<Page>> {
  return getOptions<Page>(route, {
    ...parameters,
    offset: index - placeInPage(index),
    limit: PAGE_SIZE,
  });
}

export interface Failure {
  message: string;
  retry: () => void;
}

type PageAt<Page> = (source: ListSource, index: number) => { page?: Page; failure?: Failure };

/** The pages that hold the rows in view, and the one that scrolling on would soon reach. */
export function usePages<Page>(
  rows: { source: ListSource; index: number; total: number }[],
): PageAt<Page> {
  const keyOf = (source: ListSource, index: number): string =>
    `${source.route} ${Object.values(source.parameters).join("\n")} ${index - placeInPage(index)}`;
  const ahead = rows
    .slice(-1)
    .map((it) => ({ ...it, index: Math.min(it.index + READ_AHEAD, it.total - 1) }));
  const wanted = new Map([...rows, ...ahead].map((it) => [keyOf(it.source, it.index), it]));
  const keys = [...wanted.keys()];
  const [settled] = useDebouncedValue(keys.map((it) => `<${it}>`).join(), SETTLE_MS);
  const queries = useQueries({
    queries: [...wanted].map(([key, { source, index }]) => ({
      ...pageOptions<Page>(source, index),
      enabled: index < PAGE_SIZE || settled.includes(`<${key}>`),
      // Or a request that had failed would be repeated whenever its rows scrolled in.
      retryOnMount: false,
    })),
  });
  return (source, index) => {
    const { data, error, refetch } = queries[keys.indexOf(keyOf(source, index))] ?? {};
    return {
      page: data,
      failure: error ? { message: error.message, retry: () => void refetch?.() } : undefined,
    };
  };
}
