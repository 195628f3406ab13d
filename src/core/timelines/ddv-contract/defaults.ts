// What a registration takes unless it says otherwise.
export const DEFAULT_NOTICE_HOUR = 15;
export const DEFAULT_RETEST_DAYS = 10;
export const DEFAULT_READINGS_DAYS = 3;
