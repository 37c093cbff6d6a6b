import cytoscape, { type Core } from "cytoscape";
import { isInView } from "./viewport.ts";

interface LayerCache {
  getLayers(...parameters: unknown[]): unknown;
}

export function createCanvas(container: HTMLElement): Core {
  const cy = cytoscape({
    container,
    minZoom: 0.02,
    maxZoom: 2.5,
    autoungrabify: true,
    autounselectify: true,
  });
  paintOnlyWhatShows(cy);
  return cy;
}

/**
 * Before its first frame, Cytoscape paints the whole graph on a bitmap of up to 16 million pixels.
 * No option turns that off; but when the cache gives nothing, it draws just the elements in view.
 */
function paintOnlyWhatShows(cy: Core): void {
  const inner = cy as unknown as { renderer(): { data?: { lyrTxrCache?: LayerCache } } };
  const cache = inner.renderer().data?.lyrTxrCache;
  if (!cache) return;
  const getLayers = cache.getLayers.bind(cache);
  cache.getLayers = (...parameters) => (isInView(cy) ? getLayers(...parameters) : null);
}
