import { LitElement, type PropertyDeclarations } from "lit";

/** The members that a page expects of any control in its form. */
export class FormControl extends LitElement {
  /** @internal */
  static formAssociated = true;

  /** @internal */
  static override properties: PropertyDeclarations = { name: { reflect: true, useDefault: true } };

  /** The name under which a form submits the calculator's link. Without one, the calculator neither submits anything, nor blocks the form, nor follows its reset. */
  declare name: string;

  /** @internal */
  protected readonly internals = this.attachInternals?.();
  #customMessage = "";
  #problem = "";

  constructor() {
    super();
    this.name = "";
  }

  /** Whether the `disabled` attribute is set. A disabled fieldset disables the calculator too. */
  get disabled(): boolean {
    return this.hasAttribute("disabled");
  }

  set disabled(value: boolean) {
    this.toggleAttribute("disabled", !!value);
  }

  /** The tag's name, as for other custom controls. */
  get type(): string {
    return this.localName;
  }

  /** The form that the calculator belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** The labels that name it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** With a `name`, it is invalid while an input is. */
  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** The message of the first invalid input. */
  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  /** Whether its form checks it. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Whether it is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  /** As `checkValidity`, and the browser shows the message. */
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  /** Makes it invalid with the page's own message, until that is set to "". */
  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.setProblem(this.#problem);
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  protected setProblem(message: string): void {
    this.#problem = message;
    const flags = { customError: !!this.#customMessage, badInput: !!message };
    const anchor = this.shadowRoot?.querySelector<HTMLElement>("#answer");
    const invalid = this.shadowRoot?.querySelector<HTMLElement>("[aria-invalid=true]");
    this.internals?.setValidity?.(
      flags,
      this.#customMessage || message,
      invalid ?? anchor ?? undefined,
    );
  }
}
