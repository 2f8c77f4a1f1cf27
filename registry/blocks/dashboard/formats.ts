export interface DashboardFormats {
  money: (amount: number) => string
  wholeMoney: (amount: number) => string
  count: (count: number) => string
  percent: (fraction: number) => string
  day: (date: string) => string
}

export function createFormats(locale: string, currency: string): DashboardFormats {
  const numbers = (options?: Intl.NumberFormatOptions): ((value: number) => string) =>
    new Intl.NumberFormat(locale, options).format
  // A date with no time parses as UTC. In any zone to the west it would show as the day before.
  const days = new Intl.DateTimeFormat(locale, { month: 'short', day: 'numeric', timeZone: 'UTC' })

  return {
    money: numbers({ style: 'currency', currency }),
    wholeMoney: numbers({ style: 'currency', currency, maximumFractionDigits: 0 }),
    count: numbers(),
    percent: numbers({ style: 'percent', minimumFractionDigits: 1 }),
    day: (date) => days.format(new Date(date)),
  }
}
