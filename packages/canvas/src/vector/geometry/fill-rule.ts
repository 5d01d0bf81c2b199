import { requireChoice } from '@grid/core/kernel';

/** Which winding numbers are inside. A ring of positive area winds +1 around its points. */
export type FillRule = 'nonzero' | 'evenodd' | 'positive' | 'negative';

export interface FillRuleOption {
  /**
   * Takes each polygon's rings as one path, wound as they are given, and fills it by this rule.
   * @defaultValue none: what the first ring winds around, less what any other does
   */
  readonly fillRule?: FillRule;
}

export const FILL_RULE_OPTION = ['fillRule'];

export const IS_INSIDE: Record<FillRule, (winding: number) => boolean> = {
  nonzero: (winding) => winding !== 0,
  evenodd: (winding) => winding % 2 !== 0,
  positive: (winding) => winding > 0,
  negative: (winding) => winding < 0,
};

export function checkFillRule(rule: FillRule | undefined): FillRule | undefined {
  return rule === undefined ? rule : requireChoice('fillRule', rule, Object.keys(IS_INSIDE) as FillRule[]);
}
