import type { Source } from "@ironmap/model";
import type { ReactNode } from "react";
import { useGet } from "../api.ts";
import { Loaded } from "../shell/Loaded.tsx";

interface SourceLinesProps {
  collection: string;
  file: string;
  line: number;
  /** How many lines to show on each side. */
  context: number;
}

/** A few lines around one, without the weight of the editor. */
export function SourceLines({ collection, file, line, context }: SourceLinesProps): ReactNode {
  const first = Math.max(1, line - context);
  return (
    <Loaded query={useGet<Source>("source", { collection, file })}>
      {({ text }) => (
        <pre className="source-lines">
          {text
            .split("\n", line + context)
            .slice(first - 1)
            .map((content, index) => (
              <div
                key={index}
                data-line={first + index}
                aria-current={first + index === line ? "location" : undefined}
              >
                {content}
              </div>
            ))}
        </pre>
      )}
    </Loaded>
  );
}
