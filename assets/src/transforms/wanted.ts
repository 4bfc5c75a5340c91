/** A name that is to be imported. */
export interface Wanted {
  /** A name of the module's, or "default". */
  exported: string;
  /** What this file is to call it. */
  local: string;
}

export function isDefault({ exported }: Wanted): boolean {
  return exported === "default";
}
