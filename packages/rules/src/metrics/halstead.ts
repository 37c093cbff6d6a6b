import type { OutlinedParagraph } from "@ironmap/flow";
import type { Measures } from "@ironmap/model";

const tenths = (value: number): number => Math.round(value * 10) / 10;

export function halsteadOf(paragraphs: Iterable<OutlinedParagraph>): Measures["halstead"] {
  const [operators, operands] = [new Set<string>(), new Set<string>()];
  let [length, operandUses] = [0, 0];
  for (const paragraph of paragraphs) {
    for (const word of paragraph.operators) operators.add(word);
    for (const word of paragraph.operands) operands.add(word);
    length += paragraph.operators.length + paragraph.operands.length;
    operandUses += paragraph.operands.length;
  }
  const vocabulary = operators.size + operands.size;
  const volume = length * Math.log2(vocabulary || 1);
  const difficulty = (operators.size / 2) * (operandUses / (operands.size || 1));
  return {
    vocabulary,
    length,
    volume: tenths(volume),
    difficulty: tenths(difficulty),
    effort: tenths(volume * difficulty),
  };
}
