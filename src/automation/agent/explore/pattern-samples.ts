import type { AST } from '@eslint-community/regexpp';
import { RegExpParser } from './parsers.js';

const CHARACTERS = [...'aA1bB2cC3xX0zZ9!@#$%&*-_.+ /:,?=éÉßяЯαあア中ا'];
const TRIES = 400;

/** The same numbers each time, so that an exploration can be repeated. */
function seededPicker(): (count: number) => number {
  let state = 1;
  return (count) => (state = (state * 48271) % 2147483647) % count;
}

function membersOf(node: AST.CharacterClass | AST.CharacterSet | AST.Node): string[] {
  const listed = (node.type === 'CharacterClass' ? node.elements : []).flatMap((it) => {
    if (it.type === 'CharacterClassRange') return [it.min.value, it.max.value];
    return it.type === 'Character' ? [it.value] : [];
  });
  const test = new RegExp(node.raw, 'v');
  const matching = (all: string[]): string[] => all.filter((it) => test.test(it));
  const members = matching([...CHARACTERS, ...listed.map((it) => String.fromCodePoint(it))]);
  // Plain characters can be typed on any keyboard.
  const plain = members.filter((it) => /[!-~]/.test(it));
  return plain.length > 0 ? plain : members;
}

/**
 * Texts that are likely to match a `pattern`. Lookarounds are left to chance, so the caller must
 * test each one.
 * @param length - About how long a text has to be.
 */
export function* patternSamples(pattern: string, length: number): Generator<string> {
  let tree: AST.Pattern;
  try {
    tree = new RegExpParser().parsePattern(pattern, 0, pattern.length, { unicodeSets: true });
  } catch {
    // Browsers ignore a pattern that they cannot read.
    return;
  }
  const pick = seededPicker();
  const captured = new Map<AST.Node, string>();
  let spread = 1;
  const write = (node: AST.Node): string => {
    switch (node.type) {
      case 'Pattern':
      case 'Group':
      case 'CapturingGroup':
        captured.set(node, write(node.alternatives[pick(node.alternatives.length)]));
        return captured.get(node)!;
      case 'Alternative':
        return node.elements.map(write).join('');
      case 'Quantifier': {
        const count = node.min + pick(Math.min(node.max - node.min, spread) + 1);
        return Array.from({ length: count }, () => write(node.element)).join('');
      }
      case 'Character':
        return String.fromCodePoint(node.value);
      case 'Backreference':
        return captured.get([node.resolved].flat()[0]) ?? '';
      case 'Assertion':
        return '';
      default: {
        const members = membersOf(node);
        return members[pick(members.length)] ?? '';
      }
    }
  };
  for (let round = 0; round < TRIES; round++) {
    spread = 1 + (round % (2 * length + 12));
    yield write(tree);
  }
}
