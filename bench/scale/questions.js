/** @import { Random } from "../estate/random.js" */
import { nounOf } from "../estate/vocabulary.js";

/**
 * @typedef {{ ref: string, name: string }} Found
 * @typedef {{ relation: string, direction: string, kind: string, count: number }} Group
 */

/** The rows that the workbench asks for at a time. */
const PAGE = 200;
const SAMPLED_KINDS =
  "program copybook table column dataset job step transaction item copybook-item paragraph";

/** @type {(url: string, route: string, parameters: Record<string, string | number>) => string} */
export const addressOf = (url, route, parameters) =>
  `${url}/api/${route}?${new URLSearchParams(Object.entries(parameters).map(([key, it]) => [key, String(it)])).toString()}`;

/** @type {(address: string) => Promise<unknown>} */
const replyOf = async (address) => (await fetch(address)).json();

/** Draws the requests that people make in the workbench, about entities spread over the estate. */
export class Questions {
  /**
   * @param {string} url
   * @param {Random} random
   * @param {Found[]} entities
   * @param {({ ref: string } & Group)[]} groups
   */
  constructor(url, random, entities, groups) {
    this.url = url;
    this.random = random;
    this.entities = entities;
    this.groups = groups;
    this.values = entities.filter((it) => /^(column|item|copybook-item):/.test(it.ref));
  }

  /**
   * @param {string} url
   * @param {Random} random
   */
  static async about(url, random) {
    /** @type {Found[]} */
    const entities = [];
    for (const kind of SAMPLED_KINDS.split(" ")) {
      for (let turn = 0; turn < 12; turn++) {
        const q = /item|paragraph/.test(kind) ? nounOf(random) : "";
        const ask = async (/** @type {number} */ offset) =>
          /** @type {{ total: number, entities: Found[] }} */ (
            await replyOf(addressOf(url, "search", { q, kind, offset, limit: 2 }))
          );
        const { total } = await ask(0);
        entities.push(
          ...(await ask(random.between(0, Math.max(0, Math.min(total, 20_000) - 2)))).entities,
        );
      }
    }
    const hubs = ["application:ESTATE", "copybook:STDWORK", "program:STDDAYS"];
    const groups = [];
    for (const ref of [...hubs, ...random.sample(entities, 60).map((it) => it.ref)]) {
      const detail = /** @type {{ groups: Group[] }} */ (
        await replyOf(addressOf(url, "entity", { ref }))
      );
      groups.push(...detail.groups.map((it) => ({ ...it, ref })));
    }
    return new Questions(
      url,
      random,
      [...entities, ...hubs.map((ref) => ({ ref, name: ref.replace(/.*:/, "") }))],
      groups,
    );
  }

  /** A whole name, its start, a common word in it or a wildcard, with and without a kind or a size. */
  search() {
    const { random } = this;
    const { name } = random.pick(this.entities);
    const word = nounOf(random);
    /** @type {Record<string, string>[]} */
    const forms = [
      { q: name },
      { q: name.slice(0, random.between(3, 8)) },
      { q: name.slice(-random.between(5, 10)) },
      { q: word },
      { q: `*${word}-DATE` },
      { q: word, kind: random.pick(["program", "column", "copybook-item", "paragraph"]) },
      { q: `${word}-ZIP`, length: "5..9" },
    ];
    return addressOf(this.url, "search", { ...random.pick(forms), limit: random.pick([20, PAGE]) });
  }

  entity() {
    return addressOf(this.url, "entity", { ref: this.random.pick(this.entities).ref });
  }

  /** Any page of any group. */
  tree() {
    const { random } = this;
    const { ref, relation, direction, kind, count } = random.pick(this.groups);
    const offset = PAGE * Math.floor(random.next() * (count / PAGE));
    return addressOf(this.url, "related", { ref, relation, direction, kind, offset, limit: PAGE });
  }

  /** The same, sorted or filtered. */
  list() {
    const { random } = this;
    const sort = random.pick(["name", "-length", "type", "library", "-modified"]);
    return `${this.tree()}&sort=${sort}${random.chance(0.3) ? "&filter=A" : ""}`;
  }

  impact() {
    return addressOf(this.url, "impact", { ref: this.random.pick(this.values).ref });
  }
}
