import { cdcl } from "./cdcl/view.ts";
import { dpll } from "./dpll/view.ts";
import { models } from "./models/view.ts";
import { normal } from "./normal/view.ts";
import { resolution } from "./resolution/view.ts";
import { sequent } from "./sequent/view.ts";
import { table } from "./table/view.ts";
import { tseitin } from "./tseitin/view.ts";
import type { View } from "./view.ts";

/** Every view under its name in links, in the order of the tabs. */
export const views: Readonly<Record<string, View>> = {
  tseitin,
  dpll,
  cdcl,
  sequent,
  resolution,
  table,
  normal,
  models,
};

/** The view with this name, or else the one that the page opens on. */
export function viewNamed(name: string | undefined): View {
  return Object.entries(views).find(([known]) => known === name)?.[1] ?? tseitin;
}
