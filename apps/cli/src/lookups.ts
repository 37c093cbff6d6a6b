import { listRelated, show } from "@ironmap/analysis/browse/groups";
import { resolveRef } from "@ironmap/analysis/resolve";
import { expandedJcl, sourceOf } from "@ironmap/analysis/source/source";
import {
  type Entity,
  type EntityDetail,
  type GraphReader,
  type Source,
  UsageError,
} from "@ironmap/model";

export type Shown = Omit<EntityDetail, "groups"> & {
  groups: (EntityDetail["groups"][number] & { entities: Entity[] })[];
};

/** An entity, with the first of each group that it is related to. */
export async function showWithRelated(
  graph: GraphReader,
  ref: string,
  limit: number,
): Promise<Shown> {
  const detail = await show(graph, ref);
  const groups: Shown["groups"] = [];
  for (const group of detail.groups) {
    const { entities } = await listRelated(graph, detail.ref, group, { offset: 0, limit });
    groups.push({ ...group, entities });
  }
  return { ...detail, groups };
}

/** The member that an entity stands in, or a job's expanded JCL. */
export async function sourceAround(
  graph: GraphReader,
  ref: string,
  expanded = false,
): Promise<Source> {
  if (expanded) return expandedJcl(graph, ref);
  const { entity } = await resolveRef(graph, ref);
  const [file] = await graph.files(entity.fileId === undefined ? [] : [entity.fileId]);
  if (!file) throw new UsageError(`${entity.ref} has no collected source.`);
  return sourceOf(graph, file.collection, file.path);
}
