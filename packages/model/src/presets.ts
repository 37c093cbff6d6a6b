export const SCHEDULE_PRESETS = [
  { name: "hourly", cron: "0 * * * *", label: "Every hour" },
  { name: "nightly", cron: "0 2 * * *", label: "Every night at 02:00" },
  { name: "weeknights", cron: "0 2 * * 2-6", label: "After each working day, at 02:00" },
  { name: "weekly", cron: "0 2 * * 0", label: "Sundays at 02:00" },
] as const;

/** How often a queued run that fails is tried again. */
export const DEFAULT_RETRIES = 2;
