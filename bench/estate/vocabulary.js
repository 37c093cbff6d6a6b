/** @import { Random } from "./random.js" */

/**
 * What a field means. Values move between fields of one subject, as they do in real programs.
 * @typedef {{ name: string, picture: string, sql: string, bytes: number, isNumber: boolean }} Subject
 */

const NOUNS = `ACCT ADDR AGENT ASSET AUDIT BANK BATCH BILL BOND BRANCH BUDGET CARD CARGO CLAIM
  CLERK CUST DEALER DEBIT DEPOT DEPT DRAFT DUTY FEE FLEET FUND GRANT HOLD INVC ITEM LEASE LEDGER
  LEVY LOAN LOT METER NOTE OFFER ORDER PART PAYEE PAYER PLAN POLICY PRICE QUOTA QUOTE REBATE REFUND
  REGION RENT RISK ROUTE SALE SHARE SHIP STOCK TARIFF TAX TERM TITLE TRADE TRUST UNIT VENDOR WAGE
  ZONE`.split(/\s+/);

const DOINGS = `APPLY BUILD CHECK CLEAR EDIT FETCH FILL FORMAT MERGE POST PRICE PROCESS RESET ROLL
  SELECT STORE SUM TALLY TEST UPDATE VERIFY`.split(/\s+/);

const JOINERS = "THE THE EACH WHEN FOR FROM ONLY IF NOT AND TO IS BEFORE AFTER".split(" ");

/** @type {(bytes: number) => Omit<Subject, "name">} */
const text = (bytes) => ({ picture: `X(${bytes})`, sql: `CHAR(${bytes})`, bytes, isNumber: false });

/** @type {(digits: number, scale: number) => Omit<Subject, "name">} */
const packed = (digits, scale) => ({
  picture: `S9(${digits})${scale ? `V9(${scale})` : ""} COMP-3`,
  sql: `DECIMAL(${digits + scale}, ${scale})`,
  bytes: Math.floor((digits + scale) / 2) + 1,
  isNumber: true,
});

const WORD = { picture: "S9(9) COMP", sql: "INTEGER", bytes: 4, isNumber: true };

const ATTRIBUTES = Object.entries({
  ID: text(10),
  NO: text(8),
  REF: text(12),
  NAME: text(30),
  DESC: text(40),
  CODE: text(4),
  TYPE: text(2),
  STAT: text(1),
  FLAG: text(1),
  DATE: text(10),
  TIME: text(8),
  USER: text(8),
  ZIP: text(5),
  AMT: packed(9, 2),
  BAL: packed(11, 2),
  RATE: packed(3, 4),
  QTY: packed(7, 0),
  DAYS: packed(3, 0),
  CNT: WORD,
  SEQ: WORD,
});

/**
 * The subjects that one application deals in.
 * @param {Random} random
 * @returns {Subject[]}
 */
export function subjectsOf(random) {
  return random
    .sample(NOUNS, 24)
    .flatMap((noun) =>
      random.sample(ATTRIBUTES, 12).map(([name, form]) => ({ name: `${noun}-${name}`, ...form })),
    );
}

/** @param {Random} random */
export const nounOf = (random) => random.pick(NOUNS);

/** @param {Random} random */
export const deedOf = (random) => `${random.pick(DOINGS)}-${random.pick(NOUNS)}`;

/**
 * Words for a comment or a message, up to a width.
 * @param {Random} random
 * @param {number} width
 */
export function phraseOf(random, width) {
  let phrase = random.pick(DOINGS);
  for (;;) {
    const longer = `${phrase} ${random.pick(random.chance(0.5) ? JOINERS : NOUNS)}`;
    if (longer.length > width) return phrase;
    phrase = longer;
  }
}

/**
 * A number in letters and digits, starting with a letter.
 * @param {number} number
 * @param {number} width
 */
export function codeOf(number, width) {
  return (number + 10 * 36 ** (width - 1)).toString(36).toUpperCase();
}
