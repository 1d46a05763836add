import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { firstCopy } from '../../core/element/define.js';

/**
 * One page of a `<cleat-wizard>`.
 *
 * @tag cleat-wizard-page
 * @slot - The page's fields and text.
 */
@firstCopy('cleat-wizard-page')
export class CleatWizardPage extends LitElement {
  static override styles = css`
    :host {
      display: block;
    }
  `;

  /** Its identity. With none it is `page-1`, `page-2` and so on, by position. */
  @property({ reflect: true }) name?: string;

  /** Its title in the steps. */
  @property() label?: string;

  /** An expression over the values of earlier pages. While false, the page is off the route. */
  @property() when?: string;

  /** Takes the page off the route. */
  @property({ type: Boolean }) skip = false;

  /** The name of the page that follows, instead of the next sibling. */
  @property() next?: string;

  /** Makes this page the last. */
  @property({ type: Boolean }) final = false;

  /** Whether this is the current page. The wizard sets the attribute. */
  get active(): boolean {
    return this.hasAttribute('active');
  }

  /** Set by the wizard, which must hear of a change before the task ends. @internal */
  onRuleChange?: () => void;

  override requestUpdate(...args: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    const [key, old] = args;
    if (key && this[key as keyof this] !== old) this.onRuleChange?.();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
