import type { Topic } from "../../scenario/inputs/specs";

export const STEP_TITLES: Record<Topic, string> = {
  evidence: "The pilot",
  prior: "What you expected",
  economics: "Your business",
};
