import type { Ref } from "@ironmap/model";
import { NO_MEMBER } from "../applications/regroup.ts";
import type { Query } from "./content.ts";

/** Subqueries for what lies in an application. Each takes the placeholder of the application's ref. */

/** Many applications name these, so they say nothing of whose a member or a child is. */
const SHARED = "'^(dataset|queue|container|schema|tablespace|db2-database|db2-subsystem):'";

/** It, and those nested in it. */
const applicationsIn = (application: string): string => `
  WITH RECURSIVE nested AS (
    SELECT ${application}::text COLLATE "C" AS ref
    UNION SELECT e.ref FROM entity e JOIN nested ON e.parent = nested.ref WHERE e.kind = 'application')
  SELECT ref FROM nested`;

/** Its top-level entities, and the missing ones that it needs. */
export const topRefsIn = (application: string): string => `
  SELECT to_ref AS ref FROM relation
  WHERE from_ref IN (${applicationsIn(application)}) AND (kind = 'contains' OR NOT starts_with(to_ref, 'application:'))`;

/** Tests whether an entity is one of those, or a part of one. */
export const liesIn = (entity: string, application: string): string => `
  (${entity}.ref IN (${topRefsIn(application)}) OR EXISTS (
    WITH RECURSIVE around AS (
      SELECT ${entity}.parent AS ref
      UNION SELECT outer_one.parent FROM around JOIN entity outer_one USING (ref) WHERE ref !~ ${SHARED})
    SELECT FROM around WHERE ref !~ ${SHARED} AND (ref IN (${topRefsIn(application)})) IS TRUE))`;

const HOMES = `SELECT file_id FROM relation WHERE member_id = ${NO_MEMBER} AND kind = 'contains' AND to_ref !~ ${SHARED}`;

/** A member that defines nothing stays with the application of its collection. */
export const membersIn = (application: string): string => `
  ${HOMES} AND from_ref IN (${applicationsIn(application)})
  UNION (SELECT id FROM member WHERE 'application:' || collection IN (${applicationsIn(application)}) EXCEPT ${HOMES})`;

/** The planner cannot tell how large an application is, so a statement is better given the list. */
export async function membersOf(query: Query, application: Ref): Promise<number[]> {
  const [row] = await query<{ ids: number[] }>(`SELECT ARRAY(${membersIn("$1")}) AS ids`, [
    application,
  ]);
  return row?.ids ?? [];
}

/** The same for a name as a user typed it. With no name, nothing is left out. */
export async function membersOfNamed(query: Query, name?: string): Promise<number[] | undefined> {
  return name === undefined ? undefined : membersOf(query, `application:${name.toUpperCase()}`);
}
