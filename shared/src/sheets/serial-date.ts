/** Days from 1 March of the year 0 to the day before a spreadsheet's day 1, allowing for its 29 February 1900. */
const EPOCH = 693_899;
const DAYS_IN_400_YEARS = 146_097;

/** The date that a spreadsheet means by a serial number: 45738 is 22 March 2025. */
export function serialDate(serial: number): { year: number; month: number; day: number } {
  const days = Math.floor(serial) + EPOCH;
  const inEra = days % DAYS_IN_400_YEARS;
  const leapDays = Math.floor(inEra / 1460) - Math.floor(inEra / 36_524) + Math.floor(inEra / 146_096);
  const years = Math.floor((inEra - leapDays) / 365);
  // Years are counted from March, which puts the leap day last.
  const inYear = inEra - (365 * years + Math.floor(years / 4) - Math.floor(years / 100));
  const fromMarch = Math.floor((5 * inYear + 2) / 153);
  const month = ((fromMarch + 2) % 12) + 1;
  return {
    year: Math.floor(days / DAYS_IN_400_YEARS) * 400 + years + (month <= 2 ? 1 : 0),
    month,
    day: inYear - Math.floor((153 * fromMarch + 2) / 5) + 1,
  };
}
