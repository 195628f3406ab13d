export const BASELINE_DAYS = 105;
/** `auto` is whichever of the last two did better on the history's last weeks. */
export const BASELINE_METHODS = ['asic', 'auto', 'trend', 'mean'] as const;
export type BaselineMethod = (typeof BASELINE_METHODS)[number];
