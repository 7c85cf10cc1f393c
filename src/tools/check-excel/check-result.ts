export interface CheckResult {
  title: string;
  /** A `note` is a known difference between builds of Excel, which the user can work around. */
  outcome: "pass" | "fail" | "note";
  detail: string;
}
