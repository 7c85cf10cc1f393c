import { useEffect, useState } from "react";
import { pendingRestore, type PendingRestore } from "../../sampling/restore";
import type { Workbook } from "../../workbook/workbook";

/** Cells that a sampling left with trial values. Looks on opening, and after every task. */
export function useUnrestored(workbook: Workbook, idle: boolean): PendingRestore | null {
  const [pending, setPending] = useState<PendingRestore | null>(null);
  useEffect(() => {
    if (!idle) return undefined;
    let wanted = true;
    const look = (): void =>
      void pendingRestore(workbook).then(
        (found) => wanted && setPending(found),
        // A cell was being edited, most likely. The user's return to the pane is the next chance.
        () => wanted && window.addEventListener("focus", look, { once: true }),
      );
    look();
    return () => {
      wanted = false;
      window.removeEventListener("focus", look);
    };
  }, [workbook, idle]);
  return pending;
}
