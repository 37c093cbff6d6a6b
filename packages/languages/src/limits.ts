import { type Place, placeOf } from "@ironmap/model";

/** Each is well above real use, and a member just inside them fits in a heap of 1 GB. */
export const LIMITS = {
  memberBytes: 32 * 1024 * 1024,
  /** Lines of source, or rows of an extract. */
  memberLines: 500_000,
  /** The longest record that z/OS allows. */
  lineLength: 32_760,
  includeDepth: 50,
  /** How often one member, with all that it includes, may ask for another. */
  includes: 100_000,
  /** Tokens of one member with all of its copybooks. */
  expandedTokens: 2_000_000,
  /** Statements of JCL, and lines of APS, with all that they expand to. */
  expandedStatements: 200_000,
  /** Assembler statements that are read or generated, those of conditional assembly included. */
  assemblySteps: 500_000,
  /** Moves of one program. `ADD A B TO C D` makes four. */
  moves: 1_000_000,
  replacements: 1000,
  /** Tables of one FROM clause. Db2 allows 225. */
  joinedTables: 1024,
  /** Statements, parentheses or queries inside one another. */
  nesting: 400,
  /** The largest data item that Enterprise COBOL allows. */
  itemBytes: 999_999_999,
  /** z/OS allows 15 levels of PROCs, and as many of INCLUDE groups. */
  jclNesting: 15,
  /** IMS allows 15. */
  segmentLevels: 50,
} as const;

/** Ends the analysis of a member that is too large to go on with. */
export class LimitExceeded extends Error {
  readonly place: Place;

  constructor(place: Place, limit: number, what: string) {
    super(`The member is not analysed further: it passes the limit of ${limit} ${what}.`);
    this.place = placeOf(place);
  }
}

export function tooManyWords(place: Place): LimitExceeded {
  return new LimitExceeded(place, LIMITS.expandedTokens, "words, with all that it expands to");
}

export function tooManyStatements(place: Place, limit: number): LimitExceeded {
  return new LimitExceeded(place, limit, "statements, with all that it expands to");
}

export const TOO_DEEP = `Nesting is deeper than ${LIMITS.nesting} levels.`;
