import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect } from "vitest";
import * as analysis from "../../packages/analysis/src/index.ts";
import { collect } from "../../packages/collector/src/index.ts";
import { Store } from "../../packages/store/src/index.ts";
import { MIGRATIONS, newDatabase, sql } from "./database.ts";
import { writeFiles } from "./files.ts";

export { lines, program, withFiles } from "../../packages/languages/test/sources.ts";

const EMPTY_ALL_TABLES = `DO $$ DECLARE name text; BEGIN
  FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename NOT LIKE '\\_%' LOOP
    EXECUTE format('DELETE FROM %I', name);
  END LOOP; END $$`;

class Estate {
  async open() {
    this.url = await newDatabase();
    this.folder = mkdtempSync(join(tmpdir(), "ironmap-estate-"));
    this.store = await Store.open({
      home: "",
      databaseUrl: this.url,
      migrationsFolder: MIGRATIONS,
    });
  }

  async close() {
    await this.store.close();
    rmSync(this.folder, { recursive: true });
  }

  /** Empties the repository, and collects these files into it. */
  async of(files, options) {
    await this.empty();
    this.summary = await this.collect(files, options);
    return this;
  }

  empty() {
    return sql(this.url, EMPTY_ALL_TABLES);
  }

  collect(files, { name = "ESTATE", ...options } = {}) {
    const paths = [writeFiles(join(this.folder, name), files)];
    return collect(this.store, { paths, name, version: "test", ...options });
  }

  ask(question, ...values) {
    return this.store.read((graph) => analysis[question](graph, ...values));
  }

  show(ref) {
    return this.ask("show", ref);
  }

  /** Asks twice, since what the first question leaves in the cache must not change the answer. */
  async impact(ref, direction = "both", options = {}) {
    const query = { refs: [ref].flat(), direction, ...options };
    const answer = await this.ask("impactOf", query);
    expect(JSON.stringify(await this.ask("impactOf", query))).toBe(JSON.stringify(answer));
    return answer;
  }

  /** The holders of a value, less the start and without their kinds, in order of name. */
  async holders(ref, direction, options) {
    const { nodes, starts } = await this.impact(ref, direction, options);
    const held = nodes.filter((it) => it.role !== "affected" && !starts.includes(it.ref));
    return held.map((it) => it.ref.slice(it.ref.indexOf(":") + 1)).sort();
  }

  downstream(ref, options) {
    return this.holders(ref, "downstream", options);
  }

  upstream(ref, options) {
    return this.holders(ref, "upstream", options);
  }

  export() {
    return this.store.read(async (graph) => {
      const rows = [];
      for await (const batch of analysis.exportRows(graph)) rows.push(...batch);
      return rows;
    });
  }

  /** As `from kind to access`, for relations of some kinds. */
  async relations(...kinds) {
    const rows = (await this.export()).filter(
      (it) => it.type === "relation" && kinds.includes(it.kind),
    );
    return rows.map((it) => [it.from, it.kind, it.to, it.access].filter(Boolean).join(" "));
  }

  async diagnostics() {
    const page = await this.store.read((graph) =>
      graph.diagnostics({}, { offset: 0, limit: 1000 }),
    );
    return page.diagnostics.map((it) => `${it.severity} ${it.file}:${it.line} ${it.message}`);
  }
}

/** A repository in a database of its own, for the tests of one file. */
export function useEstate() {
  const estate = new Estate();
  beforeAll(() => estate.open());
  afterAll(() => estate.close());
  return estate;
}
