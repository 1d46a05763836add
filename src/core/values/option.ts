import { foldText } from './fold-text.js';
import { TextType } from './text.js';
import { asText, type Parsed } from './value-type.js';

export type OptionGiven = string | number | { value: unknown; label?: string };

export interface Choice {
  value: unknown;
  label: string;
}

/** One of a list of values, shown by its label. It sorts by its value, as a server does. */
export class OptionType extends TextType {
  readonly choices: readonly Choice[];

  constructor(language: string, options: readonly OptionGiven[]) {
    super(language);
    this.choices = options.map((option) => {
      const { value, label } = typeof option === 'object' && option ? option : { value: option };
      return { value, label: asText(label ?? value) };
    });
  }

  choiceOf(value: unknown): Choice | undefined {
    return this.choices.find((it) => asText(it.value) === asText(value));
  }

  override format(value: unknown): string {
    return this.choiceOf(value)?.label ?? asText(value);
  }

  override parse(text: string): Parsed {
    const typed = text.trim();
    const alike = (): Choice[] =>
      this.choices.filter(({ label }) => foldText(label.trim()) === foldText(typed));
    const choice =
      this.choices.find(({ label }) => label.trim() === typed) ??
      this.choiceOf(typed) ??
      (alike().length === 1 ? alike()[0] : undefined);
    if (choice) return { value: choice.value };
    return typed ? undefined : { value: null };
  }
}
