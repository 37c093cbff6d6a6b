import type { TextMatches } from "@ironmap/model";
import { groupBy } from "@ironmap/model/vocabulary";
import { Button, Text } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { entityLink, useAddress, useAmendAddress } from "../address.ts";
import { useGet } from "../api.ts";
import { ExportLinks } from "../list/ExportLinks.tsx";
import { counted, countText } from "../shell/formats.ts";
import { Empty, Loaded } from "../shell/Loaded.tsx";

const LINES_AT_ONCE = 300;

export function SourceMatches({
  text,
  application,
}: {
  text: string;
  application?: string;
}): ReactNode {
  const address = useAddress();
  const amend = useAmendAddress();
  // A place to go on from belongs to the search that gave it.
  const searched = `${application ?? ""}/${text}`;
  const from = address.of === searched ? address.from : undefined;
  const query = useGet<TextMatches>("search/text", {
    text,
    application,
    from,
    limit: LINES_AT_ONCE,
  });
  return (
    <Loaded query={query}>
      {({ matches, candidates, searched: read, next }) => {
        const files = groupBy(matches, (it) => `${it.collection} · ${it.file}`);
        if (files.size === 0 && !next && !from)
          return (
            <Empty>
              No line holds this text. Spaces count and there are no wildcards; try a shorter part.
            </Empty>
          );
        return (
          <>
            <div className="toolbar">
              <Text size="sm" role="status" className="quiet">
                {from && "Continued. "}
                {counted(matches.length, "line")} in {counted(files.size, "member")}.
                {next &&
                  ` The list is cut after ${countText(read)} of the ${countText(candidates)} members that may hold the text.`}
              </Text>
              {next && (
                <Button size="xs" onClick={() => amend({ from: next, of: searched })}>
                  Search on
                </Button>
              )}
              {from && (
                <Button
                  size="xs"
                  variant="default"
                  onClick={() => amend({ from: undefined, of: undefined })}
                >
                  Back to the first
                </Button>
              )}
              <span style={{ flex: 1 }} />
              <ExportLinks route="search/text" parameters={{ text, application }} />
            </div>
            <section key={from} className="scrolls matches" aria-label="Matching lines">
              {[...files].map(([title, lines]) => (
                <div key={title}>
                  <h2>{title}</h2>
                  {lines.map((match) => (
                    <Match key={match.line} match={match} length={text.length} />
                  ))}
                </div>
              ))}
            </section>
          </>
        );
      }}
    </Loaded>
  );
}

function Match({
  match,
  length,
}: {
  match: TextMatches["matches"][number];
  length: number;
}): ReactNode {
  const { ref, file, isOwnFile, line, text, start } = match;
  return (
    <Link
      {...entityLink(ref, {
        view: "source",
        line: String(line),
        file: isOwnFile ? undefined : file,
      })}
    >
      <span className="quiet">{line}</span>
      {text.slice(0, start)}
      <mark>{text.slice(start, start + length)}</mark>
      {text.slice(start + length)}
    </Link>
  );
}
