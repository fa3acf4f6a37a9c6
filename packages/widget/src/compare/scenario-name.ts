import type { View } from "../view.ts";

export const scenarioName = ({ t, draft }: View, index: number): string =>
  draft.scenarios[index]?.label?.value.trim() || t("compare.scenario", { n: String(index + 1) });
