import { Button } from "@mantine/core";
import type { Core } from "cytoscape";
import type { ReactNode } from "react";
import { fit, zoomBy } from "./viewport.ts";

const SMALL = { size: "compact-xs", variant: "default" };

export function ViewButtons({
  cy,
  onFoldAll,
}: {
  cy: Core;
  onFoldAll?: (isOpen: boolean) => void;
}): ReactNode {
  return (
    <>
      {onFoldAll && (
        <Button.Group>
          <Button {...SMALL} onClick={() => onFoldAll(false)}>
            Fold all
          </Button>
          <Button {...SMALL} onClick={() => onFoldAll(true)}>
            Unfold all
          </Button>
        </Button.Group>
      )}
      <Button.Group>
        <Button {...SMALL} aria-label="Zoom out" onClick={() => zoomBy(cy, -1)}>
          −
        </Button>
        <Button {...SMALL} aria-label="Zoom in" onClick={() => zoomBy(cy, 1)}>
          +
        </Button>
        <Button {...SMALL} onClick={() => fit(cy)}>
          Fit
        </Button>
      </Button.Group>
    </>
  );
}
