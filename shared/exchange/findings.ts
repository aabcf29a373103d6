import type { Point } from "../geometry/ring.ts";
import type { Message } from "../i18n/message.ts";
import type { Dimension } from "../units/known.ts";
import type { DecimalMark } from "../units/written.ts";

/** What the user has settled about a file. All of it may be left out. */
export interface Settled {
  sheet?: string;
  decimal?: DecimalMark;
  /** For the columns that state none, and for a drawing. */
  units?: Partial<Record<Dimension, string>>;
  /** By the name of a field. These hold whatever the heading says. */
  fieldUnits?: Record<string, string>;
  /** By the name of a field: its column, from 0, or null for none. */
  columns?: Record<string, number | null>;
  /** By a row's number: whether it is read, whatever it looks like. */
  rows?: Record<number, boolean>;
  layers?: string[];
  /** The point of a drawing that becomes 0, 0; in its units. */
  origin?: Point;
  /** How many times the heights of a drawn profile are exaggerated. */
  heightScale?: number;
}

/** Something that only the user can settle. */
export interface Doubt {
  about: "sheet" | "column" | "unit" | "decimal" | "row" | "layer";
  text: Message;
  /** Of a missing unit. */
  dimension?: Dimension;
  /** The name of the field whose column is in doubt. */
  field?: string;
  row?: number;
}

export interface Findings {
  /** Nothing is imported while there is a doubt or a fault. */
  doubts: Doubt[];
  faults: Message[];
  /** What was left out or taken for granted. */
  notes: Message[];
}

export const noFindings = (): Findings => ({ doubts: [], faults: [], notes: [] });

export const isClear = ({ doubts, faults }: Findings): boolean => doubts.length + faults.length === 0;
