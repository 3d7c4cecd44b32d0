import type { Hire } from "../../shared/ward/floats.ts";
import { lambdaIn } from "../rules/kinds/balance.ts";
import type { WardMonth } from "./ward-month.ts";

/** Miller's λ. */
export const lambdaOf = ({ setup }: WardMonth): number | undefined => lambdaIn(setup.rules);

/** The float nurses that covers have booked for this month. */
export const hiresOf = ({ record, dates }: WardMonth): Hire[] =>
  record.steps.flatMap(({ start, hire }) => (hire && start === dates[0] ? [hire] : []));
