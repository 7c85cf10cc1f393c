/**
 * Which copy of the add-in a file names. Excel gives a copy only the settings that were saved for
 * it, so a file that names the wrong one opens with an empty pane.
 */
export interface Deployment {
  store: string;
  storeType: string;
}

export const SIDELOADED: Deployment = { store: "developer", storeType: "Registry" };

/** The name of the `meta` element in which a site's sandbox keeps what `--deployed` said. */
export const DEPLOYMENT_META = "patro-deployed";

/** From `admin`, `sideloaded`, or the network path of a shared folder. */
export function deploymentNamed(text: string): Deployment | undefined {
  if (text === "admin") return { store: "EXCatalog", storeType: "EXCatalog" };
  if (text === "sideloaded") return SIDELOADED;
  return /^\\\\[^\\]+\\[^\\]/.test(text) ? { store: text, storeType: "FileSystem" } : undefined;
}
