import { Alert, Button, Group, Loader, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { ApiError } from "../api.ts";
import { RefLink } from "./kinds.tsx";

interface Query<T> {
  data: T | undefined;
  error: Error | null;
  refetch(): Promise<unknown>;
}

/** Shows a query's result, or that it is on its way, or why there is none. */
export function Loaded<T>({
  query,
  children,
}: {
  query: Query<T>;
  children: (data: T) => ReactNode;
}): ReactNode {
  const { data, error } = query;
  if (data !== undefined) return children(data);
  if (!error) return <Waiting />;
  const candidates = error instanceof ApiError ? error.candidates : [];
  // The same question would get the same answer.
  const isRefused = error instanceof ApiError && [400, 403, 404, 409].includes(error.status ?? 0);
  return (
    <Alert color="red" m="sm" title={error.message}>
      <Stack gap={4} align="flex-start">
        {candidates.length > 0 && <Text size="sm">Choose one of these:</Text>}
        {candidates.map((ref) => (
          <RefLink key={ref} to={ref} />
        ))}
        {candidates.length === 0 && !isRefused && (
          <Button size="compact-xs" variant="default" onClick={() => void query.refetch()}>
            Try again
          </Button>
        )}
      </Stack>
    </Alert>
  );
}

export function Waiting(): ReactNode {
  return (
    <Group p="xs" gap="xs" role="status">
      <Loader size="xs" />
      <Text size="sm" className="quiet">
        Loading
      </Text>
    </Group>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text size="sm" p={14} className="quiet">
      {children}
    </Text>
  );
}
