import { noChange } from "lit";
import { AsyncDirective, directive, type ElementPart } from "lit/async-directive.js";

/**
 * Names a radio button only while it is rendered. Chrome otherwise keeps one that is removed from a
 * shadow tree in its group, and so in memory, for as long as the tree lives.
 */
class RadioName extends AsyncDirective {
  private radio: Element | undefined;
  private name = "";

  render(name: string): typeof noChange {
    this.name = name;
    if (this.isConnected) this.reconnected();
    return noChange;
  }

  override update({ element }: ElementPart, [name]: [string]): typeof noChange {
    this.radio = element;
    return this.render(name);
  }

  protected override disconnected(): void {
    this.radio?.removeAttribute("name");
  }

  protected override reconnected(): void {
    if (this.radio?.getAttribute("name") !== this.name) this.radio?.setAttribute("name", this.name);
  }
}

export const radioName = directive(RadioName);
