import type { FactSink } from "../../language.ts";
import { isSymbol, isWord, makeToken, type Token } from "./token.ts";

/**
 * Turns text words into the parser's tokens. Pictures, decimal commas and EXEC blocks can be put
 * together only now, because REPLACING may change their pieces.
 */
export function compose(words: readonly Token[], out: FactSink): Token[] {
  const tokens: Token[] = [];
  let decimalComma = false;
  for (let index = 0; index < words.length;) {
    const token = words[index] as Token;
    let end = index + 1;
    if (token.kind === "word" && token.text === "EXEC") {
      end = execBlock(words, index, tokens, out);
    } else if (token.kind === "word" && (token.text === "PIC" || token.text === "PICTURE")) {
      end = picture(words, index, tokens);
    } else if (token.kind === "symbol") {
      end = symbol(words, index, tokens, decimalComma);
    } else {
      decimalComma ||= isWord(token, "DECIMAL-POINT");
      tokens.push(token);
    }
    index = end;
  }
  return tokens;
}

function execBlock(words: readonly Token[], start: number, tokens: Token[], out: FactSink): number {
  const first = words[start] as Token;
  let end = start + 2;
  while (end < words.length && !isWord(words[end], "END-EXEC") && !isWord(words[end], "EXEC"))
    end++;
  const isClosed = isWord(words[end], "END-EXEC");
  if (!isClosed) {
    out.error(first, "open-exec", "EXEC has no END-EXEC.");
    const period = words.slice(start, end).findIndex((word) => word.kind === "period");
    if (period > 0) end = start + period;
  }
  const block = makeToken("exec", words[start + 1]?.text ?? "", first);
  block.body = words.slice(start + 2, end);
  tokens.push(block);
  return isClosed ? end + 1 : end;
}

function picture(words: readonly Token[], start: number, tokens: Token[]): number {
  const first = start + (isWord(words[start + 1], "IS") ? 2 : 1);
  let text = "";
  let end = first;
  for (let word = words[end]; word && word.kind !== "period"; word = words[++end]) {
    if (end > first && !word.glued && !isInCount(text) && !isSymbol(word, "(")) break;
    text += word.text;
  }
  // In `PIC 999..` the first period is an editing character, and the lexer has kept it.
  tokens.push(makeToken("picture", text, words[start] as Token));
  return end;
}

function isInCount(picture: string): boolean {
  return picture.lastIndexOf("(") > picture.lastIndexOf(")") && picture.length < 50;
}

function symbol(words: readonly Token[], index: number, tokens: Token[], comma: boolean): number {
  const token = words[index] as Token;
  const next = words[index + 1];
  if (token.text === "," && comma && next?.kind === "number" && next.glued) {
    const whole = token.glued && tokens.at(-1)?.kind === "number" ? tokens.pop() : undefined;
    tokens.push(makeToken("number", `${whole?.text ?? ""}.${next.text}`, whole ?? token));
    return index + 2;
  }
  // A period with no space after it still ends a sentence.
  if (token.text === ".") tokens.push(makeToken("period", ".", token));
  else if (token.text !== "," && token.text !== ";") tokens.push(token);
  return index + 1;
}

const TAG_DELIMITERS: Record<string, string> = { ":": ":", "(": ")" };

/** In a copybook that is read alone, makes one name of `:TAG:-NAME`, `(TAG)-NAME` or `'TAG'-NAME`. */
export function keepTagsInNames(words: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let index = 0; index < words.length; index++) {
    const token = words[index] as Token;
    const last = result.at(-1);
    const closer = token.kind === "symbol" ? TAG_DELIMITERS[token.text] : undefined;
    const isTag =
      closer !== undefined &&
      words[index + 1]?.kind === "word" &&
      isSymbol(words[index + 2], closer) &&
      (closer === ":" || isHyphenated(words[index + 3]) || last?.text.endsWith("-") === true);
    const isQuotedTag = token.kind === "string" && isHyphenated(words[index + 1]);
    let piece = token;
    if (isTag) {
      const text = `${token.text}${words[index + 1]?.text}${closer}`;
      piece = makeToken("word", text, token, token.glued, true);
      index += 2;
    } else if (isQuotedTag) {
      piece = makeToken("word", `'${token.text}'`, token, token.glued, true);
    }
    const joins = piece.glued && last?.kind === "word" && (piece.replaced || last.replaced);
    if (joins && (piece.kind === "word" || piece.kind === "number")) {
      result[result.length - 1] = makeToken("word", last.text + piece.text, last, last.glued, true);
    } else {
      result.push(piece);
    }
  }
  return result;
}

function isHyphenated(token: Token | undefined): boolean {
  return token?.kind === "word" && token.glued && token.text.startsWith("-");
}
