import { FvCalculator } from "fv-calculator/element";

customElements.define("savings-planner", FvCalculator);
